package formalgrader.server;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.CourseApi;
import formalgrader.api.Role;
import formalgrader.api.StaffApi;
import formalgrader.server.testing.QueryCounter;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueriesPerPageTest {
  @Inject Site site;

  @Test
  void noPageQueriesMoreForMoreStudents() {
    Classroom course = site.course("", Site.SETS);
    long submission = course.handIn(course.one(), Site.HALF).id();
    List<String> pages =
        Stream.of(
                "",
                "/gradebook",
                "/gradebook?sort=0",
                "/gradebook?assignment=a&sort=1",
                "/grades",
                "/a/a/x/insight",
                "/a/a/x",
                "/submissions/" + submission,
                "/students/" + course.one().login(),
                "/review",
                "/roster",
                "/extensions",
                "/regrades",
                "/audit")
            .map(page -> "/c/" + course.id() + page)
            .toList();
    Supplier<List<Integer>> counts =
        () ->
            pages.stream()
                .map(
                    page -> {
                      course.teacher().get(page).ok();
                      return QueryCounter.during(() -> course.teacher().get(page).ok());
                    })
                .toList();
    List<Integer> few = counts.get();
    for (int i = 0; i < 25; i++) {
      String login = course.id() + "-more" + i;
      course
          .teacher()
          .api(
              "PUT", course.path("members/" + login), new CourseApi.Appointment(Role.STUDENT, null))
          .ok();
      course
          .teacher()
          .api("PUT", course.path("extensions"), new StaffApi.Extend(login, null, 1, null, 0, null))
          .ok();
      course
          .teacher()
          .api(
              "PUT",
              course.path("overrides"),
              new StaffApi.SetGrade(login, "a", null, BigDecimal.ONE, false, "why"))
          .ok();
      course.handIn(site.as(login), Site.HALF);
      course.handIn(course.one(), Site.HALF + "> " + i);
    }

    assertThat(counts.get()).isEqualTo(few).allMatch(count -> count >= 3 && count <= 20);
  }
}
