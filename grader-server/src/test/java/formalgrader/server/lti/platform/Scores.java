package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The score and result services. */
final class Scores {
  private static final String SCORE = "application/vnd.ims.lis.v1.score+json";
  private static final String RESULTS = "application/vnd.ims.lis.v2.resultcontainer+json";
  private static final String EXTENSION = Names.CANVAS + "submission";
  private static final List<String> ACTIVITY =
      List.of("Initialized", "Started", "InProgress", "Submitted", "Completed");
  private static final List<String> GRADING =
      List.of("NotReady", "Failed", "Pending", "PendingManual", "FullyGraded");

  private final Lms lms;
  private final Tokens tokens;

  Scores(Lms lms, Tokens tokens) {
    this.lms = lms;
    this.tokens = tokens;
  }

  Reply post(Request request, Column column) {
    request.requireMethod("POST");
    tokens.require(request, Names.POST_SCORES);
    JsonNode score = request.json(SCORE);
    validate(score);
    Instant timestamp = time(score.path("timestamp"), "timestamp");
    String subject = score.get("userId").asText();
    if (!Roles.graded(lms.manner, column.course.part(subject))) {
      throw lms.canvas()
          ? Refusal.circumstance(422, "User not found in course or is not a student")
          : Refusal.circumstance(400, "Incorrect score received");
    }
    Column.Cell cell = column.cells.computeIfAbsent(subject, unused -> new Column.Cell());
    Double before = cell.grade;
    if (lms.canvas()) {
      recordOnCanvas(column, cell, score, timestamp);
    } else {
      recordOnMoodle(column, cell, score, timestamp);
    }
    cell.scores.add(score);
    if (before != null && cell.grade == null) {
      lms.violations.add(
          "a score cleared the grade " + before + " in " + column.label + ": " + score);
    }
    return lms.canvas()
        ? Reply.of(
            200,
            SCORE,
            Json.write(Json.object("resultUrl", column.url() + "/results/" + Lms.number())))
        : Reply.empty(200);
  }

  Reply results(Request request, Column column) {
    request.requireMethod("GET");
    tokens.require(request, Names.READ_RESULTS);
    request.requireAccept(lms, RESULTS);
    String only = request.query().get("user_id");
    List<Map<String, Object>> results = new ArrayList<>();
    column.cells.forEach(
        (subject, cell) -> {
          if (!cell.scores.isEmpty() && (only == null || only.equals(subject))) {
            results.add(
                Json.object(
                    "id",
                    request.url() + "?user_id=" + subject,
                    "scoreOf",
                    column.url(),
                    "userId",
                    subject,
                    "resultScore",
                    cell.grade,
                    "resultMaximum",
                    column.points));
          }
        });
    Paging<Map<String, Object>> page = new Paging<>(lms, request, results);
    return page.gradebookReply(RESULTS, page.items());
  }

  private void validate(JsonNode score) {
    Refusal.require(Json.hasText(score, "userId"), 400, "userId must be a string");
    Refusal.require(
        ACTIVITY.contains(score.path("activityProgress").asText()),
        400,
        "activityProgress must be one of " + ACTIVITY);
    Refusal.require(
        GRADING.contains(score.path("gradingProgress").asText()),
        400,
        "gradingProgress must be one of " + GRADING);
    Refusal.require(
        score.path("timestamp").asText().matches(".*:\\d\\d\\.\\d+.+"),
        400,
        "timestamp must have a fraction of a second: " + score.path("timestamp"));
    if (score.hasNonNull("scoreGiven")) {
      int status = lms.canvas() ? 422 : 400;
      JsonNode given = score.get("scoreGiven");
      JsonNode maximum = score.path("scoreMaximum");
      Refusal.require(
          given.isNumber() && given.asDouble() >= 0,
          status,
          "scoreGiven must be a number, zero or more");
      Refusal.require(
          maximum.isNumber() && maximum.asDouble() > 0,
          status,
          "scoreMaximum must be a positive number");
    }
  }

  private void recordOnCanvas(Column column, Column.Cell cell, JsonNode score, Instant timestamp) {
    if (column.link != null && !column.link.published) {
      throw Refusal.circumstance(422, "This assignment is still unpublished");
    }
    if (cell.timestamp != null && timestamp.isBefore(cell.timestamp)) {
      throw Refusal.mistake(
          400,
          "Provided timestamp of "
              + timestamp
              + " before last updated timestamp of "
              + cell.timestamp);
    }
    JsonNode extension = score.path(EXTENSION);
    Instant submittedAt = submittedAt(score);
    // Without a new submission the time of submission is ignored, and so never makes work late.
    if (extension.path("new_submission").asBoolean(true)
        && !extension.path("submission_type").asText().equals("none")) {
      if (column.link != null && cell.attempts >= column.link.attempts) {
        throw Refusal.circumstance(
            422, "The maximum number of allowed attempts has been reached for this submission");
      }
      if (!score.get("activityProgress").asText().equals("Initialized")) {
        // The same time again is the same attempt, though it was refused above if none is left.
        if (submittedAt == null || !submittedAt.equals(cell.submittedAt)) {
          cell.attempts++;
        }
        cell.submittedAt = submittedAt == null ? lms.clock.instant() : submittedAt;
      }
    }
    cell.timestamp = timestamp;
    if (!extension.path("preserve_score").asBoolean()) {
      // A score above the maximum stands, as extra credit.
      cell.grade = rescaled(column, score, List.of("FullyGraded", "PendingManual"));
    }
  }

  /** Null if the score gives no time, and so counts as submitted when it arrives. */
  private Instant submittedAt(JsonNode score) {
    Instant now = lms.clock.instant();
    JsonNode standard = score.path("submission").path("submittedAt");
    JsonNode given = standard.isTextual() ? standard : score.path(EXTENSION).path("submitted_at");
    if (given.isMissingNode() || given.isNull()) {
      return null;
    }
    Instant time = time(given, "the time of submission");
    Refusal.require(
        !time.isAfter(now.plusSeconds(60)),
        400,
        "the time of submission is in the future: " + time);
    return time;
  }

  private static void recordOnMoodle(
      Column column, Column.Cell cell, JsonNode score, Instant timestamp) {
    if (cell.timestamp != null && timestamp.getEpochSecond() <= cell.timestamp.getEpochSecond()) {
      String reason = "Refusing score with an earlier timestamp";
      // To repeat a score whose reply was lost is no mistake.
      throw score.equals(cell.scores.get(cell.scores.size() - 1))
          ? Refusal.circumstance(409, reason)
          : Refusal.mistake(409, reason);
    }
    Double grade = rescaled(column, score, List.of("FullyGraded"));
    cell.timestamp = grade == null ? null : timestamp;
    cell.grade = grade == null ? null : Double.valueOf(Math.min(grade, column.points));
  }

  /** Null if the score clears the grade. Five decimals, as Moodle keeps, hide rounding noise. */
  private static Double rescaled(Column column, JsonNode score, List<String> counting) {
    if (!score.hasNonNull("scoreGiven")
        || !counting.contains(score.get("gradingProgress").asText())) {
      return null;
    }
    double grade =
        score.get("scoreGiven").asDouble() * column.points / score.get("scoreMaximum").asDouble();
    return Math.round(grade * 1e5) / 1e5;
  }

  private static Instant time(JsonNode text, String name) {
    try {
      return OffsetDateTime.parse(text.asText()).toInstant();
    } catch (DateTimeParseException e) {
      throw Refusal.mistake(400, name + " is not an ISO 8601 time with an offset: " + text);
    }
  }
}
