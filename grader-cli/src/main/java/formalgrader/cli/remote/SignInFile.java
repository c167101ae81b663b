package formalgrader.cli.remote;

import formalgrader.api.ApiJson;
import formalgrader.cli.terminal.Failure;
import formalgrader.cli.terminal.Terminal;
import formalgrader.cli.terminal.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * The server and the token that {@code login} remembered, in a file that only its owner can read.
 */
record SignInFile(Path path) {
  /** What the file holds. */
  record Saved(String server, String login, String token) {}

  static SignInFile of(Terminal terminal) {
    Path folder =
        terminal
            .variable("GRADER_HOME")
            .map(terminal.folder()::resolve)
            .orElseGet(() -> platformFolder(terminal).resolve("formal-grader"));
    return new SignInFile(folder.resolve("sign-in.json"));
  }

  private static Path platformFolder(Terminal terminal) {
    Path home = Path.of(terminal.variable("HOME").orElse(System.getProperty("user.home")));
    if (System.getProperty("os.name").startsWith("Mac")) {
      return home.resolve("Library/Application Support");
    }
    return terminal
        .variable("APPDATA")
        .or(() -> terminal.variable("XDG_CONFIG_HOME"))
        .map(Path::of)
        .orElse(home.resolve(".config"));
  }

  Saved read() {
    try {
      return ApiJson.MAPPER.readValue(Files.readAllBytes(path), Saved.class);
    } catch (NoSuchFileException e) {
      throw new Failure(
          Failure.REFUSED,
          "You are not signed in. Run `grader login URL` with your course's address.");
    } catch (IOException e) {
      throw new Failure(Failure.REFUSED, path + " cannot be read. Run `grader login URL` again.");
    }
  }

  void write(Saved saved) {
    try {
      // A temporary file is private from the moment that it exists.
      Path next =
          Files.createTempFile(
              Files.createDirectories(path.toAbsolutePath().getParent()), "sign-in", ".tmp");
      Files.writeString(next, ApiJson.write(saved));
      Files.move(next, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw UserFiles.failure(path, e);
    }
  }

  void delete() {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw UserFiles.failure(path, e);
    }
  }
}
