package formalgrader.server.course;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import formalgrader.exercise.Course;
import formalgrader.exercise.CourseFile;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.ExerciseFile;
import formalgrader.notation.Findings;
import formalgrader.notation.text.TextFile;
import formalgrader.server.database.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads courses. Revisions and versions never change, so what is remembered of them is never stale.
 */
@ApplicationScoped
public class Courses {
  private final Cache<String, CourseState> states = Caffeine.newBuilder().maximumSize(100).build();
  private final Cache<Long, Version> versions = Caffeine.newBuilder().maximumSize(2_000).build();

  @Inject Sql sql;

  /** The course at this revision or a later one. */
  public CourseState at(String id, int revision) {
    CourseState known = states.getIfPresent(id);
    return known != null && known.revision() >= revision ? known : current(id).orElseThrow();
  }

  /** The course as it is now, for work that no request has looked its revision up for. */
  public CourseState latest(String id) {
    return at(id, (int) sql.number("select revision from course where id = ?", id));
  }

  public Optional<CourseState> current(String id) {
    record Stored(
        Course course, int revision, boolean archived, List<Long> versions, Set<String> released) {}
    // One statement, so that a push cannot come between the course and its exercises.
    return sql.first(
            "select source, revision, array(select max(id) from exercise_version where course_id = c.id group by exercise_id), archived, released from course c where id = ?",
            row ->
                new Stored(
                    CourseFile.read(row.getBytes(1), new Findings()).withId(id),
                    row.getInt(2),
                    row.getBoolean(4),
                    List.of((Long[]) row.getArray(3).getArray()),
                    Set.copyOf(Sql.texts(row, "released"))),
            id)
        .map(
            stored -> {
              Map<String, Version> latest =
                  stored.versions.stream()
                      .map(this::version)
                      .collect(
                          Collectors.toUnmodifiableMap(
                              version -> version.exercise().id(), version -> version));
              CourseState state =
                  new CourseState(
                      stored.course, stored.revision, stored.archived, latest, stored.released);
              states.put(id, state);
              return state;
            });
  }

  public Version version(long id) {
    return versions.get(
        id,
        unused ->
            sql.first(
                    "select * from exercise_version where id = ?",
                    row -> {
                      byte[] source = row.getBytes("source");
                      Exercise exercise =
                          ExerciseFile.read(
                              row.getString("exercise_id"),
                              source,
                              CourseFile.defaults(row.getBytes("course_source")),
                              new Findings());
                      return new Version(id, row.getInt("number"), text(source), exercise);
                    },
                    id)
                .orElseThrow());
  }

  public static String text(byte[] file) {
    return TextFile.decode(file, List.of(), new Findings());
  }
}
