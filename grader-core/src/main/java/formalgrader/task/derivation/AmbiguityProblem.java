package formalgrader.task.derivation;

import formalgrader.analysis.Budget;
import formalgrader.grammar.Symbol;
import formalgrader.grammar.Terminal;
import formalgrader.grammar.Word;
import formalgrader.language.Parses;
import formalgrader.message.Code;
import formalgrader.message.Phrase;
import formalgrader.notation.Findings;
import formalgrader.notation.Form;
import formalgrader.notation.Tree;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.derivation.AmbiguityShape;
import formalgrader.notation.shape.derivation.TreeReader;
import formalgrader.report.Cell;
import formalgrader.report.Layout;
import formalgrader.task.Attempt;
import formalgrader.task.Cells;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Question;
import formalgrader.task.Setting;
import formalgrader.task.TypedProblem;
import formalgrader.task.credit.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Two different trees or derivations of a word, which is given or of the student's choice. */
record AmbiguityProblem(Parsed model, List<Integer> rival, boolean wordIsGiven)
    implements TypedProblem<AmbiguityShape.Answer> {
  private static final List<String> ROWS = AmbiguityShape.ROWS;
  private static final int LONGEST_WORD = 60;

  static Problem of(Setting setting) {
    if (setting.options().node("input").isPresent()) {
      Parsed given = Parsed.of(setting);
      return new AmbiguityProblem(
          given,
          given.others().get().stream()
              .filter(
                  parse -> !parse.equals(given.leftParse()) && parse.size() <= Parsed.MOST_STEPS)
              .findFirst()
              .orElseThrow(
                  () ->
                      Findings.fatal(setting.options().line("input"), Code.ONE_TREE, given.word())),
          true);
    }
    Parses parses = new Parses(setting.subject().grammar());
    List<List<Integer>> two =
        Budget.attempt(() -> parses.ambiguity(new Budget(5_000_000)))
            .filter(found -> found.get(1).size() <= Parsed.MOST_STEPS)
            .orElseThrow(() -> Findings.fatal(setting.options().line(), Code.NO_AMBIGUITY));
    List<Symbol> word = parses.forms(two.get(0), Parses.Order.LEFTMOST).get(two.get(0).size());
    return new AmbiguityProblem(
        new Parsed(
            setting.subject(),
            new Word(word.stream().map(Terminal.class::cast).toList()),
            two.get(0)),
        two.get(1),
        false);
  }

  private List<String> rows() {
    return wordIsGiven ? ROWS.subList(1, ROWS.size()) : ROWS;
  }

  @Override
  public Question question() {
    return new Question(
        (wordIsGiven ? Phrase.ASK_TWO_TREES : Phrase.ASK_AMBIGUITY).with(),
        wordIsGiven ? List.of(model.word().toString()) : List.of(),
        List.of("one = " + TreeReader.EXAMPLE, "two = X => x Y => x y"),
        new Form.Values(
            rows().stream().map(row -> new Form.Prompt(row, row + " =")).toList(), List.of()));
  }

  private String expected(String row) {
    return row.equals("word")
        ? model.word().toString()
        : Tree.of(
                model.subject().grammar(),
                (row.equals("one") ? model.leftParse() : rival).iterator())
            .bracketed();
  }

  @Override
  public List<String> solution() {
    return question().form().fill(key -> expected(key.row()));
  }

  @Override
  public Shape<AmbiguityShape.Answer> shape() {
    return new AmbiguityShape(model.subject().rules());
  }

  /** Two trees show their word, so it need not be named. */
  @Override
  public Marking compare(AmbiguityShape.Answer answer, Attempt attempt) {
    Map<String, String> given = answer.texts();
    Optional<Word> named = answer.word();
    List<Optional<List<Integer>>> parses = answer.leftParses();
    List<Optional<Word>> words =
        parses.stream()
            .map(parse -> parse.flatMap(rules -> model.parses().word(rules, Parses.Order.LEFTMOST)))
            .toList();
    Optional<Word> word =
        wordIsGiven
            ? Optional.of(model.word())
            : words
                .get(0)
                .filter(first -> words.get(0).equals(words.get(1)))
                .or(() -> named)
                .or(() -> words.get(0))
                .or(() -> words.get(1));
    List<Boolean> fits = words.stream().map(each -> each.isPresent() && each.equals(word)).toList();
    List<Tree> trees =
        IntStream.range(0, 2)
            .filter(fits::get)
            .mapToObj(i -> parses.get(i).orElseThrow())
            .filter(parse -> parse.size() <= Parsed.MOST_STEPS)
            .map(parse -> Tree.of(model.subject().grammar(), parse.iterator()))
            .distinct()
            .toList();
    boolean shown = trees.size() == 2;
    // A tree of a word that has just one shows nothing, so it earns nothing.
    boolean ambiguous = shown || word.filter(this::isAmbiguous).isPresent();
    List<Boolean> right =
        List.of(
            ambiguous && (!given.containsKey("word") || named.equals(word)),
            ambiguous && fits.get(0),
            shown || (ambiguous && !fits.get(0) && fits.get(1)));
    List<Cell> cells = new ArrayList<>();
    for (String row : ROWS) {
      Optional<String> text =
          Optional.ofNullable(given.get(row))
              .or(() -> word.filter(unused -> row.equals("word")).map(Word::toString));
      Phrase why =
          !ambiguous
              ? Phrase.WORD_NOT_AMBIGUOUS
              : row.equals("word")
                  ? Phrase.WORD_NOT_OF_TREES
                  : fits.contains(false) ? Phrase.NOT_A_PARSE : Phrase.SAME_TREE;
      cells.add(
          text.isEmpty()
              ? Cells.missing(row, expected(row))
              : right.get(cells.size())
                  ? Cells.correct(row, text.get())
                  : Cells.wrong(row, text.get(), expected(row), why.with()));
    }
    return Marking.of(
            Layout.VALUES,
            Tally.of(cells.subList(ROWS.size() - rows().size(), ROWS.size())),
            attempt)
        .missingThePointIf(!shown)
        .showing(trees);
  }

  private boolean isAmbiguous(Word word) {
    return word.length() <= LONGEST_WORD
        && model
            .parses()
            .leftParse(word)
            .flatMap(
                parse ->
                    Budget.attempt(
                        () ->
                            Optional.of(
                                model.parses().hasRival(parse, word, new Budget(20_000_000)))))
            .orElse(false);
  }
}
