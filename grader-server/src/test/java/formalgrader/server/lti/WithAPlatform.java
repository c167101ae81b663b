package formalgrader.server.lti;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.LtiApi;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.grades.Deliveries;
import formalgrader.server.lti.platform.Course;
import formalgrader.server.lti.platform.Launch;
import formalgrader.server.lti.platform.Link;
import formalgrader.server.lti.platform.Person;
import formalgrader.server.lti.platform.TestPlatform;
import formalgrader.server.lti.platform.TestPlatform.Manner;
import formalgrader.server.lti.platform.TestPlatform.Part;
import formalgrader.server.testing.Await;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import formalgrader.server.testing.Site.Classroom;
import formalgrader.server.testing.TestClock;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;

/** Sets up platforms and connected courses. After each test, none may have seen a mistake. */
abstract class WithAPlatform {
  static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
  private static final AtomicInteger NAMES = new AtomicInteger();

  @Inject Site site;
  @Inject TestClock clock;
  @Inject Deliveries deliveries;
  @Inject Sql sql;

  private final Map<TestPlatform, String> names = new HashMap<>();

  TestPlatform platform;
  Classroom here;
  Course there;
  Person teacher;
  Person one;
  Person two;
  Link link;

  TestPlatform start(Manner manner) {
    TestPlatform started = new TestPlatform(manner, clock);
    names.put(started, "lms" + NAMES.incrementAndGet());
    return started;
  }

  String nameOf(TestPlatform which) {
    return names.get(which);
  }

  String pathOf(TestPlatform which) {
    return "lti/platforms/" + nameOf(which);
  }

  TestPlatform register(Manner manner, String... deployments) {
    TestPlatform started = start(manner);
    LtiApi.Tool tool = admin().get("lti/platforms").as(LtiApi.Platforms.class).tool();
    started.install(tool.loginUrl(), tool.launchUrl(), tool.deepLinkUrl(), tool.jwksUrl());
    admin()
        .api(
            "PUT",
            pathOf(started),
            new LtiApi.Registration(
                started.issuer(),
                started.clientId(),
                started.authUrl(),
                started.tokenUrl(),
                started.jwksUrl(),
                List.of(deployments),
                List.of(started.address())))
        .ok();
    return started;
  }

  /** Both sides of a course, with the same teacher and two students, not yet connected. */
  void prepare(Manner manner, String terms, String exercise) {
    here = site.course(terms, exercise);
    platform = register(manner);
    here.roster(
            "login,name,email\n%-one,Student One,%-1@example.edu\n%-two,Student Two,%-2@example.edu\n")
        .ok();
    there = platform.course("Compilers <b>101</b>");
    teacher = there.enrol(Part.TEACHER, "Teacher", "", "t", "");
    one = there.enrol(Part.STUDENT, "Student One", here.id() + "-1@example.edu", "u1", "");
    two = there.enrol(Part.STUDENT, "Student Two", here.id() + "-2@example.edu", "u2", "");
    link = there.link(Map.of("assignment", "a"), 10.0);
  }

  void connected(Manner manner, String terms) {
    prepare(manner, terms, Site.SETS);
    connect();
  }

  void connect() {
    connect(here, there.launch(teacher, link)).ok();
    tab().open(there.launch(teacher, link)).ok();
  }

  Client.Reply connect(Classroom course, Launch launch) {
    return course
        .teacher()
        .api(
            "POST",
            course.path("lti/connections"),
            new LtiApi.Code(
                Tab.found(tab().open(launch).body(), "id=\"code\">([^<]+)")
                    .toLowerCase(Locale.ROOT)));
  }

  Client admin() {
    return site.as("admin");
  }

  Tab tab() {
    return new Tab(site.address());
  }

  Client enter(Person person) {
    Tab tab = tab();
    tab.open(there.launch(person, link)).ok();
    return tab.client();
  }

  LtiApi.Status status() {
    return here.helper().get(here.path("lti")).as(LtiApi.Status.class);
  }

  LtiApi.Connection sync(boolean drop) {
    return here.teacher()
        .api("POST", here.path("lti/sync"), new LtiApi.Sync(drop))
        .as(LtiApi.Status.class)
        .connections()
        .get(0);
  }

  /** Lets time pass, and the outbox be worked off. */
  void after(Duration time) {
    clock.advance(time);
    Await.until("the outbox is free", () -> deliveries.deliver(here.id()));
  }

  void settle() {
    after(Duration.ofSeconds(3));
  }

  @AfterEach
  void closePlatforms() {
    sql.update("delete from lti_context");
    sql.update("delete from lti_platform");
    names.keySet().forEach(TestPlatform::close);
    names.keySet().forEach(each -> assertThat(each.violations()).isEmpty());
  }
}
