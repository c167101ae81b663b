package formalgrader.api;

import formalgrader.message.Diagnostic;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pushing a course and keeping its roster. */
public interface CourseApi {
  /** The files of a repository in Base64, by their paths. */
  record Push(Map<String, String> files, boolean dryRun, boolean force) {
    public Push {
      files = Map.copyOf(files);
    }
  }

  /** One difference. {@code needsForce} says why it touches submitted work, if it does. */
  record Change(String subject, String change, @Nullable String needsForce) {}

  /** What {@code verify} found in one file. */
  record FileFindings(String file, List<Diagnostic> diagnostics) {}

  /** How a push ended. Nothing has changed unless it is {@code APPLIED}. */
  enum Outcome {
    APPLIED,
    UNCHANGED,
    PREVIEWED,
    INVALID,
    BLOCKED
  }

  /** A grade for an assignment that a push changes. A score is absent if there is none. */
  record GradeChange(
      String login, String assignment, @Nullable BigDecimal before, @Nullable BigDecimal after) {}

  /** What a push means for students. {@code solutions} says which open or close at once. */
  record Effects(List<GradeChange> grades, List<String> solutions, List<String> warnings) {
    public static final Effects NONE = new Effects(List.of(), List.of(), List.of());
  }

  /** The result of a push. */
  record Pushed(
      @Nullable String course,
      Outcome outcome,
      List<Change> changes,
      Effects effects,
      List<FileFindings> files) {}

  /** Whether a course is to be read-only. */
  record Archive(boolean archived) {}

  /** A member of a course. Fields that the roster did not have are empty. */
  record Person(
      String login,
      String name,
      String email,
      String section,
      String studentId,
      Role role,
      boolean dropped,
      boolean hasPassword,
      boolean singleSignOn) {}

  /** All members. */
  record People(List<Person> members) {}

  /** The role to give someone; without one they are dropped. */
  record Appointment(@Nullable Role role, @Nullable String name) {}

  /** The result of a roster import. */
  record Imported(
      boolean applied, int unchanged, List<Change> changes, List<Diagnostic> diagnostics) {}
}
