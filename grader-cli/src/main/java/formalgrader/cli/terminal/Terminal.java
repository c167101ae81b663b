package formalgrader.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A command's surroundings. Text goes out as UTF-8 under any locale.
 *
 * @param folder what relative paths start from
 */
public record Terminal(
    BufferedReader in,
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    Path folder,
    boolean outIsScreen,
    boolean errIsScreen) {
  /** Colours, which only ever repeat what a sign or a word already says. */
  public enum Colour {
    RED("31"),
    GREEN("32"),
    YELLOW("33"),
    BOLD("1"),
    PLAIN("0");

    private final String code;

    Colour(String code) {
      this.code = code;
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  public static Terminal system() {
    // Java cannot tell which stream is a terminal, so the launcher says.
    String screens = System.getProperty("grader.terminal");
    boolean console = screens == null && System.console() != null;
    return new Terminal(
        new BufferedReader(new InputStreamReader(System.in, UTF_8)),
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        System.getenv(),
        Path.of(""),
        console || (screens != null && screens.contains("out")),
        console || (screens != null && screens.contains("err")));
  }

  /** What some printing would show, without colour. */
  public static String captured(Consumer<Terminal> printing) {
    StringWriter text = new StringWriter();
    PrintWriter page = new PrintWriter(text);
    printing.accept(
        new Terminal(
            new BufferedReader(Reader.nullReader()),
            page,
            page,
            Map.of(),
            Path.of(""),
            false,
            false));
    return text.toString();
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8), 1 << 16));
  }

  public Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  public boolean hasColour() {
    return outIsScreen && variable("NO_COLOR").isEmpty() && !"dumb".equals(environment.get("TERM"));
  }

  /** Users' text, without the control characters that could take over a terminal. */
  public static String harmless(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i))
          && safe.charAt(i) != '\n'
          && safe.charAt(i) != '\t') {
        safe.setCharAt(i, '\uFFFD');
      }
    }
    return safe.toString();
  }

  public String paint(Colour colour, String text) {
    return hasColour() && colour != Colour.PLAIN
        ? "\033[" + colour.code + "m" + harmless(text) + "\033[0m"
        : harmless(text);
  }

  public void print(String line) {
    printAsIs(harmless(line));
  }

  /** For JSON, and for lines put together from {@link #paint}. */
  public void printAsIs(String line) {
    out.write(line);
    out.write('\n');
  }

  public void warn(String line) {
    out.flush();
    err.write(harmless(line) + "\n");
    err.flush();
  }

  /** The next line that the user types; nothing at the end of input. */
  public Optional<String> readLine() {
    flush();
    try {
      return Optional.ofNullable(in.readLine());
    } catch (IOException e) {
      throw Failure.usage("Cannot read standard input: " + e.getMessage());
    }
  }

  public void flush() {
    out.flush();
    err.flush();
  }
}
