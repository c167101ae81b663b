package formalgrader.server.lti.grades;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import formalgrader.api.ApiJson;
import formalgrader.server.lti.client.CallFailure;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A score as platforms take it. */
final class Scores {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private Scores() {}

  /** Moodle's columns have a query, which stays last. */
  static String below(String column, String service) {
    return column.replaceFirst("/?(\\?|$)", "/" + service + "$1");
  }

  /** Any other progress, or a missing score, would clear the grade. */
  static JsonNode body(String subject, Entry entry, Instant now) {
    ObjectNode score =
        ApiJson.MAPPER
            .createObjectNode()
            .put("userId", subject)
            .put("scoreGiven", requireNonNull(entry.score()).doubleValue())
            .put("scoreMaximum", entry.outOf().doubleValue())
            .put("activityProgress", "Completed")
            .put("gradingProgress", "FullyGraded")
            .put("timestamp", TIME.format(now));
    // Canvas would count an attempt, and add its own penalty to a regrade after the deadline.
    score.putObject("https://canvas.instructure.com/lti/submission").put("new_submission", false);
    return score;
  }

  /** Whether the platform has a score of a later time, as it does when its clock is ahead. */
  static boolean wasTooOld(CallFailure failure) {
    return failure.status() == 409
        || (failure.status() == 400 && failure.reason().contains("timestamp"));
  }
}
