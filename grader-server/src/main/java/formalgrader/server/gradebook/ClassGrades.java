package formalgrader.server.gradebook;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import formalgrader.server.course.CourseState;
import formalgrader.server.database.Sql;
import formalgrader.server.policy.Extension;
import formalgrader.server.policy.Sitting;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The grades of a whole class. A student's are worked out again only if something that they come
 * from has changed.
 */
@ApplicationScoped
public class ClassGrades {
  /**
   * Submissions are only added while {@code edits} stays the same, so their number tells whether
   * one is new.
   */
  private record Basis(
      int revision,
      long edits,
      int submissions,
      List<Extension> extensions,
      List<GradeOverride> overrides,
      List<Sitting> sittings) {}

  private record Known(Basis basis, List<AssignmentGrade> grades) {}

  private final Cache<String, Map<Long, Known>> courses =
      Caffeine.newBuilder().maximumSize(20).softValues().build();

  @Inject Sql sql;
  @Inject Gradebook gradebook;

  /**
   * By member, in the order of the assignments. What a transaction has not committed must not be
   * remembered.
   */
  @Transactional(Transactional.TxType.NEVER)
  public Map<Long, List<AssignmentGrade>> of(CourseState course, List<Learner> learners) {
    long edits = sql.number("select edits from course where id = ?", course.id());
    Map<Long, Integer> counts =
        sql
            .list(
                "select member_id, count(*) from submission where course_id = ? group by 1",
                row -> Map.entry(row.getLong(1), row.getInt(2)),
                course.id())
            .stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    Ledger terms = gradebook.termsOf(course);
    Function<Long, Basis> basis =
        member ->
            new Basis(
                course.revision(),
                edits,
                counts.getOrDefault(member, 0),
                terms.extensions().getOrDefault(member, List.of()),
                terms.overrides().getOrDefault(member, List.of()),
                terms.sittings().getOrDefault(member, List.of()));
    Map<Long, Known> known = courses.get(course.id(), unused -> new ConcurrentHashMap<>());
    Map<Long, List<AssignmentGrade>> grades = new HashMap<>();
    List<Long> stale = new ArrayList<>();
    for (Learner learner : learners) {
      Known own = known.get(learner.id());
      if (own != null && own.basis.equals(basis.apply(learner.id()))) {
        grades.put(learner.id(), own.grades);
      } else {
        stale.add(learner.id());
      }
    }
    Ledger fresh =
        new Ledger(
            course,
            gradebook.triesOf(stale),
            terms.extensions(),
            terms.overrides(),
            terms.sittings());
    for (long member : stale) {
      List<AssignmentGrade> own = fresh.grades(member);
      grades.put(member, own);
      known.put(member, new Known(basis.apply(member), own));
    }
    return grades;
  }
}
