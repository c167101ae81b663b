package formalgrader.server.gradebook;

import formalgrader.api.WorkApi;
import formalgrader.report.Points;
import formalgrader.server.database.Row;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A grade that staff set. It lies above computed marks, and nothing but staff changes it. */
@Entity
public class GradeOverride extends Row {
  public String courseId;
  public long memberId;
  public String assignmentId;

  /** Empty for the whole assignment. */
  public String exerciseId;

  /** Absent if the student is excused. */
  public @Nullable BigDecimal score;

  public String reason = "";

  protected GradeOverride() {}

  GradeOverride(String courseId, long memberId, String assignmentId, String exerciseId) {
    this.courseId = courseId;
    this.memberId = memberId;
    this.assignmentId = assignmentId;
    this.exerciseId = exerciseId;
  }

  String describe() {
    return score == null ? "excused" : Points.text(score);
  }

  WorkApi.Standing over(WorkApi.Standing computed) {
    return new WorkApi.Standing(
        score == null ? null : Points.plain(score.min(computed.maxScore())),
        computed.maxScore(),
        0,
        BigDecimal.ZERO,
        false,
        score == null,
        reason);
  }
}
