package formalgrader.server.dashboard.practice;

import formalgrader.exercise.Practice;
import formalgrader.server.practice.Suggestions;
import formalgrader.server.practice.Topic;
import java.util.List;

/** What there is to practise. */
public record TopicsView(List<Suggestions.Suggestion> suggestions) {
  /** Topics under one heading. */
  public record Chapter(String title, List<Topic> topics) {}

  public Topic starter() {
    return Topic.STARTER;
  }

  public List<Chapter> chapters() {
    return Practice.chapters().stream()
        .map(each -> new Chapter(each.title(), each.kinds().stream().map(Topic::new).toList()))
        .toList();
  }
}
