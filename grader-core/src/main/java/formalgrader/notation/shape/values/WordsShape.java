package formalgrader.notation.shape.values;

import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Tokens;
import formalgrader.notation.blocks.Prose;
import formalgrader.notation.blocks.markup.Dress;
import formalgrader.notation.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some words over the question's letters: one a line, or in a list. */
public record WordsShape(Lexicon lexicon, Form.Values form) implements Shape<List<Word>> {
  public static final String EXAMPLE = "word = x y z";

  private static final int LONGEST = 200;
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)^(?:words?|strings?|sentences?|examples?|answer|[wsxuv])\\s*_?\\d{0,2}\\s*[=:]\\s*");
  private static final Pattern REMARK = Pattern.compile("\\s+(?:\\(\\p{L}{3}|//|∈|∉|because\\b).*");
  private static final Pattern BETWEEN =
      Pattern.compile("\\s*(?:[,;]\\s*(?:and\\s)?|\\sand\\s)\\s*");

  @Override
  public List<Word> read(List<Line> lines, Findings findings) {
    List<Word> words = new ArrayList<>();
    for (Line line : new Dress(lexicon).off(lines)) {
      String unlisted = Tokens.withoutListMark(line.text());
      Matcher name = NAME.matcher(unlisted);
      boolean named =
          name.find() && (name.group().length() > 4 || lexicon.symbols(name.group()).isEmpty());
      String text = named ? unlisted.substring(name.end()) : line.text();
      Optional<List<Word>> read =
          Stream.of(text, named ? text : unlisted, REMARK.matcher(text).replaceFirst(""))
              .flatMap(each -> words(each).stream())
              .findFirst();
      if (read.isPresent()) {
        words.addAll(text.isBlank() ? List.of() : read.get());
      } else if (named) {
        findings.error(
            line,
            Code.UNEXPECTED_VALUE,
            text,
            Phrase.EXPECTED_WORD_OVER.with(LONGEST, String.join(" ", lexicon.terminals())));
      } else if (lines.size() == 1 && !Prose.isComment(text)) {
        findings.error(line, Code.UNREADABLE_LINE, text, EXAMPLE);
      } else {
        Prose.report(line, lexicon, EXAMPLE, findings);
      }
    }
    if (words.size() > Form.Rows.MOST) {
      findings.error(lines.get(0), Code.TOO_MANY_ROWS, Form.Rows.MOST);
      return List.of();
    }
    return words;
  }

  private Optional<List<Word>> words(String text) {
    List<Optional<Word>> listed =
        Tokens.cut(text.replaceFirst("^\\{(.*)\\}$", "$1"), BETWEEN).stream()
            .map(piece -> piece.isEmpty() ? Optional.<Word>empty() : word(piece))
            .toList();
    List<String> spaced = Tokens.words(text);
    if (form.prompts().size() != 1
        && spaced.size() > 1
        && spaced.stream()
            .allMatch(piece -> word(piece).filter(word -> word.length() > 1).isPresent())) {
      return Optional.of(spaced.stream().flatMap(piece -> word(piece).stream()).toList());
    }
    return word(text)
        .map(List::of)
        .or(
            () ->
                listed.stream().allMatch(Optional::isPresent)
                    ? Optional.of(listed.stream().map(Optional::orElseThrow).toList())
                    : Optional.empty());
  }

  private Optional<Word> word(String text) {
    return lexicon
        .symbols(text)
        .or(() -> lexicon.symbols(Lexicon.unquoted(text.replaceFirst("\\.$", ""))))
        .map(
            names ->
                names.indexOf(lexicon.notation().endMarker()) == names.size() - 1
                        && !names.isEmpty()
                    ? names.subList(0, names.size() - 1)
                    : names)
        .filter(names -> names.size() <= LONGEST && lexicon.terminals().containsAll(names))
        .map(names -> new Word(names.stream().map(Terminal::new).toList()));
  }

  @Override
  public List<String> write(List<Word> answer) {
    return IntStream.range(0, answer.size())
        .mapToObj(
            at ->
                (at < form.prompts().size() ? form.prompts().get(at).text() : "word =")
                    + " "
                    + answer.get(at))
        .toList();
  }

  @Override
  public List<String> alphabet() {
    return List.copyOf(lexicon.terminals());
  }
}
