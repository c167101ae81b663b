package formalgrader.task.words;

import formalgrader.grammar.Word;
import formalgrader.language.SampleWords;
import formalgrader.language.rewrite.ChomskyForm;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.message.Plural;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.YesNo;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.values.WordsShape;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.task.TypedProblem;
import formalgrader.task.credit.Tally;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every word of a language up to a length. How many there are is part of the answer. */
record AllWordsProblem(GivenLanguage language, int longest, List<Word> words)
    implements TypedProblem<List<Word>> {
  private static final int MOST_WORDS = 50;
  private static final int LONGEST = 20;

  static Problem of(Setting setting, GivenLanguage language) {
    int longest =
        setting
            .options()
            .integer("length", 0, LONGEST)
            .orElseThrow(() -> setting.options().missing("length"));
    SampleWords samples =
        new SampleWords(
            ChomskyForm.of(language.language().reduced())
                .filter(unused -> !language.language().isEmpty())
                .orElseThrow(setting::tooLarge)
                .result(),
            MOST_WORDS + 1);
    List<Word> words =
        setting.within(
            budget ->
                IntStream.rangeClosed(0, longest)
                    .boxed()
                    .flatMap(length -> samples.ofLength(length, budget).stream())
                    .toList());
    if (words.isEmpty() || words.size() > MOST_WORDS) {
      throw words.isEmpty()
          ? Findings.fatal(setting.options().line(), Code.NO_SUCH_WORDS)
          : setting.tooLarge();
    }
    return new AllWordsProblem(language, longest, words);
  }

  @Override
  public Question question() {
    return new Question(
        Phrase.ASK_ALL_WORDS.with(
            Plural.of(longest, "letter"), String.join(" ", language.lexicon().terminals())),
        language.givens(),
        List.of(WordsShape.EXAMPLE),
        new Form.Text(List.of()));
  }

  @Override
  public List<String> solution() {
    return shape().write(words);
  }

  @Override
  public Shape<List<Word>> shape() {
    return new WordsShape(language.lexicon(), new Form.Values(List.of(), List.of()));
  }

  @Override
  public Marking compare(List<Word> answer, Attempt attempt) {
    Tally tally = new Tally();
    for (Word word : Stream.concat(answer.stream(), words.stream()).distinct().toList()) {
      String row = word.toString();
      if (words.contains(word)) {
        tally.add(
            Tally.Role.DUE,
            answer.contains(word) ? Cells.correct(row, YesNo.YES) : Cells.missing(row, YesNo.YES));
      } else {
        tally.add(
            Tally.Role.EXTRA,
            Cells.wrong(
                row,
                YesNo.YES,
                YesNo.NO,
                word.length() > longest
                    ? Phrase.OTHER_LENGTH.with(word.length())
                    : Phrase.IS_NOT_IN_THE_LANGUAGE.with(word)));
      }
    }
    return Marking.ofOpenList(tally, attempt);
  }

  @Override
  public Naming naming() {
    return Naming.SYMBOLS;
  }
}
