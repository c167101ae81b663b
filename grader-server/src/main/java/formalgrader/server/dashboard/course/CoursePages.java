package formalgrader.server.dashboard.course;

import formalgrader.api.StaffApi;
import formalgrader.server.access.Access;
import formalgrader.server.access.Caller;
import formalgrader.server.access.Seat;
import formalgrader.server.access.Student;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.course.Slot;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.gradebook.ClassGrades;
import formalgrader.server.gradebook.Gradebook;
import formalgrader.server.gradebook.Learner;
import formalgrader.server.gradebook.Statuses;
import formalgrader.server.insight.ClassInsight;
import formalgrader.server.insight.Insights;
import formalgrader.server.lti.grades.Outbox;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A course as a whole: its overview, grades, insight and log. */
@Path("/c/{course}")
@Produces(MediaType.TEXT_HTML)
@io.smallrye.common.annotation.Blocking
public class CoursePages {
  @Inject Caller caller;
  @Inject Access access;
  @Inject Gradebook gradebook;
  @Inject Statuses statuses;
  @Inject ClassGrades classGrades;
  @Inject Insights insights;
  @Inject AuditLog audit;
  @Inject Outbox outbox;

  @GET
  public TemplateInstance home(@RestPath String course) {
    Seat seat = access.member(course);
    if (!seat.isStaff()) {
      return Templates.student(
          Frame.of(seat, "", "Assignments"), statuses.of(seat, seat.self()), caller.site());
    }
    List<Learner> learners = gradebook.learners(seat);
    return Templates.overview(
        Frame.of(seat, "", "Overview"),
        Overview.of(
            seat,
            learners,
            classGrades.of(seat.course(), learners),
            gradebook.started(seat),
            gradebook.waiting(seat),
            outbox.inTrouble(seat)));
  }

  @GET
  @Path("students/{login}")
  public TemplateInstance student(@RestPath String course, @RestPath String login) {
    Seat seat = access.staff(course);
    Student student = access.student(seat, login);
    return Templates.student(
        Frame.of(seat, "/gradebook", gradebook.nameOf(student)),
        statuses.of(seat, student),
        caller.site());
  }

  @GET
  @Path("gradebook")
  public TemplateInstance gradebook(@RestPath String course, @BeanParam GradeQuery query) {
    Seat seat = access.staff(course);
    return Templates.gradebook(
        Frame.of(seat, "/gradebook", "Gradebook"),
        GradeSheet.of(seat, query, gradebook, classGrades));
  }

  @GET
  @Path("a/{assignment}/{exercise}/insight")
  public TemplateInstance insight(
      @RestPath String course,
      @RestPath String assignment,
      @RestPath String exercise,
      @RestQuery boolean first,
      @RestQuery @Nullable String task,
      @RestQuery @Nullable String row,
      @RestQuery @Nullable String column,
      @RestQuery @Nullable String given,
      @RestQuery @Nullable String mistake) {
    Seat seat = access.staff(course);
    Slot slot = access.slot(seat, assignment, exercise);
    ClassInsight insight =
        insights.of(seat, slot, first ? Insights.Which.FIRST : Insights.Which.LATEST);
    return Templates.insight(
        Frame.of(seat, "", slot.version().exercise().title()),
        new InsightView(
            Links.exercise(seat, slot),
            slot.version().exercise(),
            insight,
            first,
            new ClassInsight.Trait(task, row, column, given, mistake)));
  }

  @GET
  @Path("audit")
  public TemplateInstance audit(@RestPath String course, @RestQuery @Nullable Long before) {
    Seat seat = access.staff(course);
    List<StaffApi.AuditEntry> entries =
        audit.page(course, seat.course().course().zone(), before).entries();
    return Templates.audit(
        Frame.of(seat, "/audit", "Audit log"),
        entries,
        entries.size() < AuditLog.PAGE ? 0 : entries.get(entries.size() - 1).id());
  }
}
