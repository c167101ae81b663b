package formalgrader.server.practice;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import formalgrader.exercise.Exercise;
import formalgrader.exercise.Practice;
import formalgrader.grading.Grader;
import formalgrader.report.Report;
import formalgrader.server.access.Access;
import formalgrader.server.account.Throttle;
import formalgrader.server.account.User;
import formalgrader.server.submission.Marker;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Deals and marks practice problems. A topic and a number are all that a student has a say in, so
 * there is no way to have a grammar of their own solved.
 */
@ApplicationScoped
public class Problems {
  /** Of problems dealt, and again of answers checked. Submissions have a count of their own. */
  static final int PER_MINUTE = 30;

  private static final int NUMBERS = 1_000_000;

  /** A problem that its student may see just now. */
  public record Problem(User student, Topic topic, int number, Grader grader) {}

  private record Key(Topic topic, int number) {}

  /** By their files, of which each topic has a few. Reading one calibrates its generator. */
  private final Map<String, Exercise> exercises = new ConcurrentHashMap<>();

  private final Cache<Key, Grader> graders =
      Caffeine.newBuilder().maximumSize(500).softValues().build();

  @Inject Access access;
  @Inject Throttle throttle;
  @Inject Marker marker;

  public static Topic topic(String id) {
    return Topic.named(id).orElseThrow(() -> Refusal.notFound("topic `" + id + "`"));
  }

  public static int anyNumber() {
    return ThreadLocalRandom.current().nextInt(1, NUMBERS);
  }

  /** The one way to a problem, by the two parts of its address. It checks the caller's access. */
  public Problem open(String topic, String number) {
    User student = access.practiser();
    if (!number.matches("[1-9]\\d{0,5}")) {
      throw Refusal.notFound("such problem");
    }
    Key key = new Key(topic(topic), Integer.parseInt(number));
    Grader grader = graders.getIfPresent(key);
    if (grader == null) {
      count(student, "problems");
      grader = graders.get(key, this::deal);
    }
    return new Problem(student, key.topic, key.number, grader);
  }

  private Grader deal(Key key) {
    // A graded variant's seed is hexadecimal, and its student sees it. No number spells one.
    String seed = "practice-" + key.number;
    Exercise exercise =
        exercises.computeIfAbsent(
            Practice.exerciseFile(key.topic.id(), seed),
            file -> Grader.of(key.topic.id(), file.getBytes(UTF_8)).paper().exercise());
    return new Grader(exercise.paper(exercise.variant(seed)));
  }

  public Report mark(Problem problem, byte[] sheet) {
    count(problem.student, "answers");
    return marker.markIfRoom(problem.grader, sheet);
  }

  private void count(User student, String what) {
    throttle.take(
        "practice " + what + " " + student.id(),
        PER_MINUTE,
        Duration.ofMinutes(1),
        what + " in one minute");
  }
}
