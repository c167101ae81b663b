package formalgrader.grading;

import static java.util.stream.Collectors.joining;

import formalgrader.grammar.Grammar;
import formalgrader.task.Subject;
import java.util.Arrays;

/** Writes a recursive-descent parser in Java for an LL(1) grammar. */
public final class DescentParserSource {
  private static final String FRAME =
      """
      import java.util.List;

      /** Run it with the tokens as arguments: java Parser.java id + id */
      public class Parser {
        private final List<String> tokens;
        private int position;

        Parser(List<String> tokens) {
          this.tokens = tokens;
        }

        public static void main(String[] args) {
          boolean accepted = accepts(List.of(args));
          System.out.println(accepted ? "accept" : "error");
          System.exit(accepted ? 0 : 1);
        }

        public static boolean accepts(List<String> tokens) {
          Parser parser = new Parser(tokens);
          return parser.START() && parser.position == tokens.size();
        }

        /** The next token; empty at the end of input. */
        private String next() {
          return position < tokens.size() ? tokens.get(position) : "";
        }

        private boolean match(String token) {
          boolean matches = next().equals(token);
          position += matches ? 1 : 0;
          return matches;
        }
      """;

  private DescentParserSource() {}

  public static String of(Subject subject) {
    Grammar grammar = subject.grammar();
    StringBuilder source =
        new StringBuilder(FRAME.replace("START", method(grammar, Grammar.START)));
    for (int head = 0; head < grammar.nonterminalCount(); head++) {
      source
          .append("\n  private boolean ")
          .append(method(grammar, head))
          .append("() {\n    switch (next()) {\n");
      for (int rule : grammar.rulesOf(head)) {
        if (!subject.table().predict(rule).isEmpty()) {
          source
              .append("      case ")
              .append(
                  subject.table().predict(rule).stream()
                      .mapToObj(
                          next ->
                              literal(next == grammar.endOfInput() ? "" : subject.lookahead(next)))
                      .collect(joining(", ")))
              .append(": // rule ")
              .append(subject.labels().of(rule));
          source
              .append("\n        return ")
              .append(
                  grammar.length(rule) == 0
                      ? "true"
                      : Arrays.stream(grammar.body(rule))
                          .mapToObj(
                              code ->
                                  Grammar.isTerminal(code)
                                      ? "match(" + literal(grammar.symbol(code).name()) + ")"
                                      : method(grammar, code) + "()")
                          .collect(joining(" && ")))
              .append(";\n");
        }
      }
      source.append("      default:\n        return false;\n    }\n  }\n");
    }
    return source.append("}").toString();
  }

  /** The number keeps names apart that differ only in their signs. */
  private static String method(Grammar grammar, int nonterminal) {
    return "parse"
        + nonterminal
        + "_"
        + grammar.symbol(nonterminal).name().replace("'", "Prime").replaceAll("[^A-Za-z0-9]", "");
  }

  private static String literal(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c == '"' || c == '\\'
                    ? "\\" + (char) c
                    : c > '~' ? String.format("\\u%04x", c) : Character.toString(c))
        .collect(joining("", "\"", "\""));
  }
}
