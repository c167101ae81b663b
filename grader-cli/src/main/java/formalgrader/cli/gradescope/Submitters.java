package formalgrader.cli.gradescope;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who handed a submission in, as {@code submission_metadata.json} says. A group has several. */
record Submitters(@Nullable List<User> users) {
  static final String FILE = "submission_metadata.json";

  record User(@Nullable String email, long id) {
    String name() {
      return email == null || email.isBlank() ? Long.toString(id) : email.strip();
    }
  }

  private Stream<String> names() {
    return users == null ? Stream.empty() : users.stream().map(User::name);
  }

  /**
   * The seed that a sheet is marked with: the one that it notes if that is a submitter's, and else
   * the first submitter's. An instructor's trial run has no submitter, and may use any seed.
   */
  String seed(Optional<String> noted) {
    List<String> own = names().map(name -> name.toLowerCase(Locale.ROOT)).sorted().toList();
    return noted
        .filter(seed -> own.isEmpty() || own.contains(seed) || names().anyMatch(seed::equals))
        .orElse(own.isEmpty() ? "trial" : own.get(0));
  }
}
