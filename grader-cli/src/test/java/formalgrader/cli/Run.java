package formalgrader.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import formalgrader.cli.terminal.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The result of one command, run in this process. */
record Run(int exit, String out, String err) {
  static Run in(Path folder, String... args) {
    return with(folder, Map.of(), false, "", args);
  }

  static Run with(
      Path folder, Map<String, String> environment, boolean screen, String input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            new Terminal(
                new BufferedReader(new StringReader(input)),
                new PrintWriter(out),
                new PrintWriter(err),
                environment,
                folder,
                screen,
                screen),
            args);
    return new Run(exit, out.toString(), err.toString());
  }

  List<JsonNode> json() throws IOException {
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
  }
}
