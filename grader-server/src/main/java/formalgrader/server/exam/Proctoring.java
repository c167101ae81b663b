package formalgrader.server.exam;

import static java.util.Objects.requireNonNull;

import formalgrader.api.WorkApi;
import formalgrader.exercise.Assignment;
import formalgrader.message.Plural;
import formalgrader.notation.yaml.Options;
import formalgrader.server.access.Seat;
import formalgrader.server.gradebook.AssignmentGrade;
import formalgrader.server.gradebook.ClassGrades;
import formalgrader.server.gradebook.Gradebook;
import formalgrader.server.gradebook.Learner;
import formalgrader.server.gradebook.Statuses;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Tells staff where each enrolled student stands with an exam. */
@ApplicationScoped
public class Proctoring {
  /** One student. {@code handedIn} counts exercises. */
  public record Candidate(
      Learner learner, WorkApi.Exam exam, long handedIn, WorkApi.Standing standing) {}

  /** The class. */
  public record Room(Assignment assignment, boolean withheld, List<Candidate> candidates) {
    public long count(String phase) {
      return candidates.stream()
          .filter(each -> Options.nameOf(each.exam.phase()).equals(phase))
          .count();
    }

    /** What speaks against showing the marks now. */
    public List<String> warnings() {
      long open = candidates.size() - count("over");
      long unmarked = candidates.stream().filter(each -> each.standing.review()).count();
      List<String> warnings = new ArrayList<>();
      if (open > 0) {
        warnings.add(
            Plural.of(open, "student")
                + " can still hand work in"
                + (assignment.minutes().isPresent()
                    ? ". Each sees marks only when their own time is up, but may hear from others."
                    : ", and would see its marks at once."));
      }
      if (unmarked > 0) {
        warnings.add(
            "The work of "
                + Plural.of(unmarked, "student")
                + " still waits for staff, so those grades are provisional.");
      }
      return warnings;
    }
  }

  @Inject Clock clock;
  @Inject Gradebook gradebook;
  @Inject ClassGrades classGrades;

  Room of(Seat seat, Assignment assignment) {
    List<Learner> learners =
        gradebook.learners(seat).stream().filter(learner -> !learner.dropped()).toList();
    Map<Long, List<AssignmentGrade>> grades = classGrades.of(seat.course(), learners);
    int place = seat.course().course().assignments().indexOf(assignment);
    Instant now = clock.instant();
    return new Room(
        assignment,
        seat.course().withholds(assignment),
        learners.stream()
            .map(
                learner -> {
                  AssignmentGrade grade = requireNonNull(grades.get(learner.id())).get(place);
                  return new Candidate(
                      learner,
                      Statuses.exam(seat.course(), grade.terms(), now),
                      grade.exercises().stream().filter(each -> !each.tries().isEmpty()).count(),
                      grade.standing());
                })
            .toList());
  }
}
