package formalgrader.server.lti.grades;

import com.fasterxml.jackson.databind.JsonNode;
import formalgrader.api.LtiApi;
import formalgrader.report.Points;
import formalgrader.server.database.Sql;
import formalgrader.server.lti.client.CallFailure;
import formalgrader.server.lti.client.Services;
import formalgrader.server.lti.registry.Context;
import formalgrader.server.lti.registry.Platform;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compares what was sent with what the platform shows. Moodle takes a score and keeps a grade that
 * a teacher typed, and forgets the grades of someone who is enrolled anew. Nothing is sent again
 * unasked, as the difference may be a teacher's will.
 */
@ApplicationScoped
public class ReadBack {
  /** Platforms round to hundredths. */
  private static final double ROUNDING = 0.011;

  /** Which columns are read. */
  public enum Extent {
    ALL,
    /** Those that got a grade since they were last read, or were not read for a day. */
    RECENT
  }

  private record Column(long id, String url) {}

  private record Sent(long person, String subject, double share, Instant time) {}

  private record Shown(double score, double outOf) {
    /** Moodle cuts extra credit off. */
    boolean is(double share) {
      return Math.abs(score - share * outOf) <= ROUNDING
          || (share > 1 && Math.abs(score - outOf) <= ROUNDING);
    }

    String text() {
      return Points.text(BigDecimal.valueOf(score).setScale(2, RoundingMode.HALF_UP))
          + " / "
          + Points.text(BigDecimal.valueOf(outOf).setScale(2, RoundingMode.HALF_UP));
    }
  }

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject Services services;

  /** A column that fails does not keep the others from being read. */
  public void run(Platform platform, Context context, Extent extent) {
    CallFailure refusal = null;
    for (Column column :
        sql.list(
            """
        select id, url from lti_column k where context_id = ? and exists (
          select from lti_score where column_id = k.id and state in ('SENT', 'DIFFERS') and (? or checked is null or checked < ? or checked <= sent))""",
            row -> new Column(row.getLong(1), row.getString(2)),
            context.id(),
            extent == Extent.ALL,
            clock.instant().minus(Duration.ofDays(1)))) {
      try {
        compare(platform, column);
      } catch (CallFailure failure) {
        if (failure.kind() == CallFailure.Kind.PASSING) {
          throw failure;
        }
        refusal = failure;
      }
    }
    if (refusal != null) {
      throw refusal;
    }
  }

  private void compare(Platform platform, Column column) {
    Instant asked = clock.instant();
    // Read first, so that each of these had arrived before the platform was asked.
    List<Sent> sent =
        sql.list(
            "select person_id, subject, sent_score / out_of, sent from lti_score join lti_person who on who.id = person_id where column_id = ? and state in ('SENT', 'DIFFERS')",
            row ->
                new Sent(
                    row.getLong(1), row.getString(2), row.getDouble(3), Sql.instant(row, "sent")),
            column.id);
    Map<String, Shown> shown = shown(platform, column);
    sql.updateEach(
        "update lti_score set state = ?, reason = ? where column_id = ? and person_id = ? and sent = ? and state in ('SENT', 'DIFFERS') and reason <> ?",
        sent.stream()
            .map(
                grade -> {
                  String difference = difference(shown.get(grade.subject), grade.share);
                  return new Object[] {
                    (difference.isEmpty() ? LtiApi.State.SENT : LtiApi.State.DIFFERS).name(),
                    difference,
                    column.id,
                    grade.person,
                    grade.time,
                    difference
                  };
                })
            .toList());
    sql.update("update lti_column set checked = ? where id = ?", asked, column.id);
  }

  private Map<String, Shown> shown(Platform platform, Column column) {
    Map<String, Shown> shown = new HashMap<>();
    for (JsonNode result :
        services.items(platform, Services.Service.RESULTS, Scores.below(column.url, "results"))) {
      Shown grade =
          new Shown(
              result.path("resultScore").asDouble(Double.NaN),
              result.path("resultMaximum").asDouble(1));
      if (Double.isFinite(grade.score + grade.outOf)) {
        shown.put(result.path("userId").asText(""), grade);
      }
    }
    return shown;
  }

  private static String difference(@Nullable Shown shown, double share) {
    if (shown == null) {
      return "The platform shows no grade. It was cleared there, or the column takes no points.";
    }
    return shown.is(share)
        ? ""
        : "The platform shows "
            + shown.text()
            + ". A grade may have been typed there, which Moodle keeps until its override is taken off, or the column may adjust its grades.";
  }
}
