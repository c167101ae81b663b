package formalgrader.notation.shape.derivation;

import formalgrader.grammar.Symbol;
import formalgrader.language.Parses;
import formalgrader.message.Code;
import formalgrader.notation.Findings;
import formalgrader.notation.Lexicon;
import formalgrader.notation.Line;
import formalgrader.notation.Tokens;
import formalgrader.notation.Tree;
import formalgrader.notation.blocks.Prose;
import formalgrader.notation.blocks.Remarks;
import formalgrader.notation.blocks.Table;
import formalgrader.notation.blocks.markup.Dress;
import formalgrader.notation.shape.Figure;
import formalgrader.notation.shape.Shape;
import formalgrader.notation.shape.grammar.RuleReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forms of a derivation, with the start symbol put first if it was left out. */
public record DerivationShape(RuleReader rules) implements Shape<List<List<Symbol>>> {
  public static final String EXAMPLE = "X => x Y => x y";

  private static final int MOST = 2 * Tree.DEEPEST;
  private static final int LONGEST_NOTED = 2_000;
  private static final Pattern ARROW =
      Pattern.compile(
          "\\s*(?:=\\(?\\d+[a-z]?\\)?)?(?:={1,2}>|⇒|-{1,2}>|→)(?:[_^]?\\{?(?:lm|rm|[LR](?=\\}))\\b\\}?|\\[\\d+[a-z]?\\])?\\s*");
  private static final Pattern NOTED_RULE =
      Pattern.compile("\\s[(\\[]\\S+\\s*(?:->|→)[^=⇒]*[)\\]](?=\\s*(?:=>|⇒|$))");
  private static final Pattern NOTED_NUMBER =
      Pattern.compile("\\s*[(\\[]\\d+[a-z]?[)\\]]$|^\\d+[.)]?\\s");
  private static final Pattern REMARK =
      Pattern.compile(
          "\\s(?:[(\\[#;]|//|--)|\\s{2}|\\t|[,.;]$|[,;]\\s?\\p{IsHan}|(?<![,;\\s])\\s?\\p{IsHan}");

  @Override
  public List<List<Symbol>> read(List<Line> lines, Findings findings) {
    Lexicon lexicon = rules.lexicon();
    boolean arrowIsSymbol = lexicon.isSymbol("->");
    List<List<Symbol>> forms = new ArrayList<>();
    List<Line> beside = new ArrayList<>();
    NavigableSet<Integer> steps = new TreeSet<>();
    for (Line line : new Dress(lexicon).off(outOfTable(lines))) {
      String whole =
          withoutLeadIn(lexicon.isSymbol("&") ? line.text() : line.text().replace('&', ' '));
      if (whole.length() < LONGEST_NOTED && !isForms(whole)) {
        String bare = new Remarks(lexicon).off(Tokens.withoutListMark(whole));
        whole = isForms(withoutNotes(bare)) ? bare : whole;
        if (!isForms(withoutNotes(whole)) && isWorking(whole)) {
          beside.add(line);
          continue;
        }
      }
      for (String piece :
          Tokens.cut(arrowIsSymbol ? whole.replace("->", "\0") : withoutNotes(whole), ARROW)) {
        String text = piece.replace("\0", "->");
        Lexicon.Split split =
            lexicon.split(
                lexicon.symbols(text).isPresent()
                    ? text
                    : NOTED_NUMBER.matcher(text).replaceFirst(""));
        if (split instanceof Lexicon.Symbols symbols
            && !text.isEmpty()
            && forms.size() < MOST
            && symbols.names().size() < MOST) {
          List<Symbol> form = symbols.names().stream().map(lexicon::symbol).toList();
          int last = forms.size() - 1;
          if (last > 0
              && !steps.contains(line.number())
              && whole.startsWith(text)
              && new Parses(rules.grammar())
                  .isWrapped(forms.get(last - 1), forms.get(last), form)) {
            form = Symbol.concat(forms.remove(last), form);
          }
          // Tidying an ε away, as in "a ε b = a b", is not a step.
          if (forms.isEmpty() || !forms.get(forms.size() - 1).equals(form)) {
            forms.add(form);
            steps.add(line.number());
          }
        } else if (split instanceof Lexicon.Unknown && piece.equals(line.text())) {
          Prose.report(line, lexicon, EXAMPLE, findings);
        } else {
          Lexicon.complain(split, line, findings);
        }
      }
    }
    for (Line line : beside) {
      boolean outside =
          forms.size() > 1
              && (steps.lower(line.number()) == null || steps.higher(line.number()) == null);
      if (!ARROW.matcher(line.text()).find()) {
        Prose.report(line, lexicon, EXAMPLE, findings);
      } else if (outside && !line.text().matches(".*(?:=>|⇒).*")) {
        Prose.reportBeside(line, findings);
      } else {
        findings.error(line, Code.UNREADABLE_LINE, line.text(), EXAMPLE);
      }
    }
    // Each line may name the start symbol again.
    List<Symbol> start = List.of(rules.grammar().start());
    if (forms.size() > 5
        && forms.size() == 2 * steps.size()
        && IntStream.range(0, steps.size()).allMatch(i -> forms.get(2 * i).equals(start))) {
      forms.subList(1, forms.size()).removeIf(start::equals);
    }
    if (!forms.isEmpty() && !forms.get(0).equals(List.of(rules.grammar().start()))) {
      forms.add(0, List.of(rules.grammar().start()));
    }
    return forms;
  }

  /**
   * A table gives the column that holds the most forms. The others are its step numbers and rules.
   */
  private List<Line> outOfTable(List<Line> lines) {
    if (rules.lexicon().isSymbol("|")
        || lines.stream().noneMatch(line -> line.text().strip().startsWith("|"))) {
      return lines;
    }
    Table table = Table.of(lines, new Dress(rules.lexicon()));
    ToLongFunction<Integer> forms =
        column ->
            table.rows().stream()
                .map(row -> row.at(column))
                .filter(cell -> !cell.isEmpty() && isForms(cell) && !cell.matches(".*(?:->|→).*"))
                .count();
    int column =
        IntStream.range(0, table.width()).boxed().max(Comparator.comparingLong(forms)).orElse(0);
    return Stream.concat(
            table.loose().stream(),
            IntStream.range(0, table.rows().size())
                .filter(i -> i > 0 || isForms(table.rows().get(0).at(column)))
                .mapToObj(table.rows()::get)
                .map(row -> row.line().with(row.at(column))))
        .sorted(Comparator.comparingInt(Line::number))
        .toList();
  }

  /** A sentence, or a line that has no form at all between its arrows. */
  private boolean isWorking(String text) {
    List<String> pieces = Tokens.cut(text, ARROW);
    return Prose.isRemark(text, rules.lexicon())
        || (pieces.size() > 2 && pieces.stream().noneMatch(this::isForms));
  }

  private String withoutLeadIn(String text) {
    int colon = text.indexOf(':');
    return colon > 0
            && rules.lexicon().symbols(text.substring(0, colon + 1)).isEmpty()
            && !ARROW.matcher(text.substring(0, colon)).find()
            && ARROW.matcher(text).find()
            && !text.startsWith(":=", colon)
        ? text.substring(colon + 1)
        : text;
  }

  private String withoutNotes(String text) {
    if (text.length() >= LONGEST_NOTED) {
      return text;
    }
    String bare =
        withoutRemark(
            NOTED_RULE
                .matcher(text)
                .replaceAll(
                    note ->
                        text.matches(".*(?:=>|⇒).*")
                                || rules
                                    .whole(note.group().substring(2, note.group().length() - 1))
                                    .isPresent()
                            ? ""
                            : "$0"));
    return rules.lexicon().isSymbol("=") ? bare : bare.replace(" = ", " => ");
  }

  /** What stands after a gap or a bracket at a line's end is a remark, unless it is more forms. */
  private String withoutRemark(String text) {
    return REMARK
        .matcher(text)
        .results()
        .limit(50)
        .filter(
            remark ->
                isForms(text.substring(0, remark.start()))
                    && endsInAForm(text.substring(0, remark.start())))
        .filter(remark -> !text.substring(remark.start()).matches(".*(?:=>|⇒).*"))
        .filter(
            remark ->
                !isForms(text.substring(remark.start()))
                    || (text.matches(".*(?:=>|⇒).*")
                        && rules.named(text.substring(remark.start()).strip()).isPresent()))
        .map(remark -> text.substring(0, remark.start()))
        .reduce(
            (first, last) ->
                isForms(last) && !last.contains("->") && !last.contains("→")
                    ? last
                    : text.matches(".*(?:=>|⇒).*") ? first : last)
        .orElse(text);
  }

  private static boolean endsInAForm(String text) {
    List<String> forms = Tokens.cut(text, ARROW);
    return !forms.get(forms.size() - 1).isEmpty();
  }

  private boolean isForms(String text) {
    return Tokens.cut(text, ARROW).stream()
        .allMatch(form -> rules.lexicon().symbols(form).isPresent());
  }

  @Override
  public Optional<Figure> figure(List<List<Symbol>> forms) {
    return Optional.of(
        new Figure.Derivation(
            rules.grammar().start().name(),
            Figure.Production.of(rules.grammar()),
            forms.stream().map(form -> form.stream().map(Symbol::name).toList()).toList()));
  }

  @Override
  public List<String> write(List<List<Symbol>> forms) {
    return IntStream.range(0, forms.size())
        .mapToObj(i -> (i == 0 ? "" : "=> ") + Symbol.spell(forms.get(i)))
        .toList();
  }
}
