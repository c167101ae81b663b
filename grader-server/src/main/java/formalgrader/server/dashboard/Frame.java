package formalgrader.server.dashboard;

import formalgrader.server.access.Seat;
import formalgrader.server.account.User;
import formalgrader.server.marking.TextQuestion;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds every page.
 *
 * @param tab the entry of the course's menu that the page belongs to
 */
public record Frame(String title, @Nullable User user, @Nullable Seat seat, String tab) {
  public static Frame outside(String title, Optional<User> user) {
    return new Frame(title, user.orElse(null), null, "");
  }

  public static Frame of(Seat seat, String tab, String title) {
    return new Frame(title, seat.user(), seat, tab);
  }

  public String base() {
    return seat == null ? "" : Links.course(seat);
  }

  public String courseTitle() {
    return seat == null ? "" : seat.course().course().title();
  }

  public String zone() {
    return seat == null ? "" : seat.course().course().zone().getId();
  }

  public boolean staff() {
    return seat != null && seat.isStaff();
  }

  public boolean instructor() {
    return seat != null && seat.isInstructor();
  }

  /** The menu: each entry's path below the course, and its name. */
  public Map<String, String> tabs() {
    Map<String, String> tabs = new LinkedHashMap<>();
    if (seat != null) {
      tabs.put("", staff() ? "Overview" : "Assignments");
    }
    if (seat != null && staff()) {
      Stream.of(
              "Gradebook",
              TextQuestion.in(seat.course()).isEmpty() ? "Review" : "Marking",
              "Review",
              "Roster",
              "Extensions",
              "LMS",
              instructor() ? "Regrades" : "Audit",
              "Audit")
          .forEach(name -> tabs.put("/" + name.toLowerCase(Locale.ROOT), name));
    }
    return tabs;
  }

  public boolean archived() {
    return seat != null && seat.course().archived();
  }
}
