package formalgrader.server.submission;

import formalgrader.report.Report;
import formalgrader.report.TaskReport;
import formalgrader.server.course.Variants;
import formalgrader.server.course.Version;

/** A report, with what is stored beside it. */
public record Marked(long versionId, long variantId, Report report, Faults faults) {
  public static Marked of(Version version, Variants.Dealt dealt, Report report) {
    return new Marked(version.id(), dealt.id(), report, Faults.of(dealt.grader().paper(), report));
  }

  public static boolean needsReview(Report report) {
    return report.tasks().stream().anyMatch(task -> task.status() == TaskReport.Status.REVIEW);
  }
}
