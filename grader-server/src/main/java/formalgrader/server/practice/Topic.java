package formalgrader.server.practice;

import formalgrader.exercise.Practice;
import java.util.Optional;

/** A kind of task of which problems can be generated. */
public record Topic(String id) {
  public static final Topic STARTER = new Topic(Practice.STARTER);

  public static Optional<Topic> named(String id) {
    return Practice.kinds().contains(id) ? Optional.of(new Topic(id)) : Optional.empty();
  }

  public String title() {
    return Practice.title(id);
  }

  /** Leads to a fresh problem. */
  public String link() {
    return "/practice/" + id;
  }
}
