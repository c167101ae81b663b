package formalgrader.server.dashboard.submission;

import formalgrader.api.WorkApi;
import formalgrader.server.dashboard.task.MarksView;
import formalgrader.server.review.SecondLooks;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

/**
 * A submission with all that its page shows. The neighbours are those of other students, for staff.
 */
public record SubmissionView(
    WorkApi.Receipt receipt,
    String name,
    String exerciseLink,
    String markingLink,
    List<String> grammar,
    List<MarksView> tasks,
    String sheet,
    List<Earlier> attempts,
    WorkApi.Standing standing,
    List<SecondLooks.Request> requests,
    Optional<Long> previous,
    Optional<Long> next) {
  /** One of the student's attempts at this exercise. */
  public record Earlier(
      long id, int attempt, OffsetDateTime submitted, BigDecimal score, boolean counted) {}

  public List<WorkApi.Remark> remarksOn(MarksView marks) {
    return receipt.remarks().stream()
        .filter(remark -> remark.task().equals(marks.task().id()))
        .toList();
  }

  public boolean mayAsk() {
    return requests.stream().allMatch(request -> request.reply() != null);
  }
}
