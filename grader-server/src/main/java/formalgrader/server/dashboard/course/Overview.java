package formalgrader.server.dashboard.course;

import static java.util.Objects.requireNonNull;

import formalgrader.exercise.Assignment;
import formalgrader.report.Points;
import formalgrader.server.access.Seat;
import formalgrader.server.course.Slot;
import formalgrader.server.dashboard.Links;
import formalgrader.server.gradebook.AssignmentGrade;
import formalgrader.server.gradebook.ExerciseGrade;
import formalgrader.server.gradebook.Learner;
import formalgrader.server.marking.TextQuestion;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How far a class has come with each assignment. Dropped students do not count. */
public record Overview(int students, long waiting, long unsent, List<AssignmentRow> assignments) {
  private static final int STUCK_AFTER = 3;
  private static final int STUCK_NAMED = 6;
  private static final int BARS = 10;

  /** One bar of a histogram, in the units of its picture. */
  public record Bar(int x, int y, int height, String label) {}

  /** One assignment. Having started means having opened or fetched one of its exercises. */
  public record AssignmentRow(
      Assignment assignment,
      boolean withheld,
      @Nullable OffsetDateTime due,
      BigDecimal points,
      BigDecimal bonus,
      long started,
      long submitted,
      long late,
      String median,
      List<Bar> bars,
      List<ExerciseRow> exercises) {}

  /** One exercise. A student is stuck after three attempts, or the last one, without full marks. */
  public record ExerciseRow(
      String title,
      String link,
      int submitted,
      int perfect,
      int meanPercent,
      long inReview,
      boolean hasText,
      List<Learner> stuck) {
    public List<Learner> firstStuck() {
      return stuck.subList(0, Math.min(STUCK_NAMED, stuck.size()));
    }

    public int moreStuck() {
      return stuck.size() - firstStuck().size();
    }
  }

  public long notStarted(AssignmentRow row) {
    return students - row.started;
  }

  static Overview of(
      Seat seat,
      List<Learner> all,
      Map<Long, List<AssignmentGrade>> byMember,
      Map<String, Set<Long>> started,
      long waiting,
      long unsent) {
    List<Learner> learners = all.stream().filter(learner -> !learner.dropped()).toList();
    List<AssignmentRow> rows = new ArrayList<>();
    for (Assignment assignment : seat.course().course().assignments()) {
      int place = rows.size();
      List<AssignmentGrade> grades =
          learners.stream()
              .map(learner -> requireNonNull(byMember.get(learner.id())).get(place))
              .toList();
      List<BigDecimal> scores =
          grades.stream()
              .map(grade -> grade.standing().score())
              .filter(Objects::nonNull)
              .sorted()
              .toList();
      BigDecimal points = seat.course().points(assignment);
      rows.add(
          new AssignmentRow(
              assignment,
              seat.course().withholds(assignment),
              assignment.due().map(seat.course()::local).orElse(null),
              seat.course().required(assignment),
              points.subtract(seat.course().required(assignment)),
              started.getOrDefault(assignment.id(), Set.of()).size(),
              grades.stream().filter(AssignmentGrade::hasSubmitted).count(),
              grades.stream().filter(grade -> grade.standing().daysLate() > 0).count(),
              median(scores),
              bars(scores, points),
              seat.course().slots(assignment).stream()
                  .map(slot -> exercise(seat, slot, learners, grades))
                  .toList()));
    }
    return new Overview(learners.size(), waiting, unsent, rows);
  }

  private static String median(List<BigDecimal> sorted) {
    return sorted.isEmpty()
        ? "–"
        : Points.text(
            Points.share(
                sorted.get((sorted.size() - 1) / 2).add(sorted.get(sorted.size() / 2)),
                BigDecimal.ONE,
                BigDecimal.valueOf(2)));
  }

  private static List<Bar> bars(List<BigDecimal> scores, BigDecimal points) {
    int[] counts = new int[BARS];
    scores.forEach(
        score ->
            counts[
                Math.min(
                    BARS - 1,
                    (int) (BARS * score.doubleValue() / Math.max(0.01, points.doubleValue())))]++);
    int tallest = Math.max(1, Arrays.stream(counts).max().orElse(1));
    return IntStream.range(0, BARS)
        .mapToObj(
            i -> {
              int height = counts[i] == 0 ? 0 : Math.max(2, 60 * counts[i] / tallest);
              return new Bar(
                  24 * i, 62 - height, height, 10 * i + "–" + 10 * (i + 1) + "%: " + counts[i]);
            })
        .toList();
  }

  private static ExerciseRow exercise(
      Seat seat, Slot slot, List<Learner> learners, List<AssignmentGrade> grades) {
    BigDecimal points = slot.version().exercise().points();
    int place = slot.assignment().exercises().indexOf(slot.exerciseId());
    List<Learner> stuck = new ArrayList<>();
    int submitted = 0;
    int perfect = 0;
    int inReview = 0;
    double sum = 0;
    for (int i = 0; i < grades.size(); i++) {
      ExerciseGrade grade = grades.get(i).exercises().get(place);
      if (grade.counted().isEmpty()) {
        continue;
      }
      BigDecimal best = grade.best();
      submitted++;
      sum += best.doubleValue();
      inReview += grade.standing().review() ? 1 : 0;
      if (best.compareTo(points) >= 0) {
        perfect++;
      } else if (!grade.standing().review()
          && grade.attemptsUsed()
              >= Math.min(STUCK_AFTER, grades.get(i).terms().attempts().orElse(STUCK_AFTER))) {
        stuck.add(learners.get(i));
      }
    }
    return new ExerciseRow(
        slot.version().exercise().title(),
        Links.exercise(seat, slot),
        submitted,
        perfect,
        (int) (100 * sum / Math.max(0.01, submitted * points.doubleValue())),
        inReview,
        !TextQuestion.in(slot).isEmpty(),
        stuck);
  }
}
