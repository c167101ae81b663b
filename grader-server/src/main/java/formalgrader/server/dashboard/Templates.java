package formalgrader.server.dashboard;

import formalgrader.api.AccountApi;
import formalgrader.api.ApiError;
import formalgrader.api.CourseApi;
import formalgrader.api.StaffApi;
import formalgrader.api.WorkApi;
import formalgrader.exercise.Assignment;
import formalgrader.exercise.Course;
import formalgrader.report.Reading;
import formalgrader.server.policy.Extension;
import formalgrader.server.review.SecondLooks;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pages' templates. Each expression in them is checked against these types by the build. */
@CheckedTemplate
final class Templates {
  private Templates() {}

  static native TemplateInstance failure(Frame frame, int status, ApiError error);

  static native TemplateInstance unsent(Frame frame, UnsentForm form, int status, ApiError error);

  static native TemplateInstance signIn(
      Frame frame, String next, String login, String problem, boolean sso, boolean mail);

  static native TemplateInstance password(Frame frame, String login, String problem);

  static native TemplateInstance account(
      Frame frame,
      List<AccountApi.Token> tokens,
      String newToken,
      String site,
      boolean hasJar,
      WaysIn ways);

  static native TemplateInstance courses(Frame frame, AccountApi.Me me, String site);

  static native TemplateInstance overview(Frame frame, Overview overview);

  static native TemplateInstance student(Frame frame, WorkApi.CourseStatus status, String site);

  static native TemplateInstance gradebook(Frame frame, GradeSheet sheet);

  static native TemplateInstance export(
      Frame frame, Course course, List<String> warnings, String file);

  static native TemplateInstance submission(Frame frame, SubmissionView view);

  static native TemplateInstance receipt(
      Frame frame,
      WorkApi.Receipt receipt,
      String exerciseLink,
      List<Reading.Answer> answers,
      String sheet);

  static native TemplateInstance answer(Frame frame, AnswerView view, @Nullable ApiError problem);

  static native TemplateInstance preview(
      Frame frame, String statement, List<TaskView> tasks, String student, int version);

  static native TemplateInstance insight(Frame frame, InsightView view);

  static native TemplateInstance review(
      Frame frame,
      List<ReviewPages.GroupView> groups,
      boolean complete,
      List<SecondLooks.Request> requests);

  static native TemplateInstance roster(
      Frame frame, List<CourseApi.Person> people, MailingView mail);

  static native TemplateInstance rosterPreview(
      Frame frame, CourseApi.Imported preview, String file, String encoding, boolean keep);

  static native TemplateInstance link(Frame frame, AccountApi.Link link, String site);

  static native TemplateInstance extensions(
      Frame frame,
      List<Extension> extensions,
      List<String> warnings,
      List<Assignment> assignments,
      ZoneId zone,
      String student,
      String chosen);

  static native TemplateInstance regrades(
      Frame frame, List<RegradePages.Listed> regrades, List<String> scopes);

  static native TemplateInstance regrade(Frame frame, StaffApi.RegradeStatus status);

  static native TemplateInstance audit(Frame frame, List<StaffApi.AuditEntry> entries, long older);
}
