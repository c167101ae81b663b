package formalgrader.server.answering;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import formalgrader.server.testing.Axe;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
@Tag("slow")
class EditorsTest extends AtTheForm {
  private static final String EVERY_SHAPE =
      """
      grammar: S -> a S | ε
      tasks:
        - {kind: dfa, regex: a*b}
        - {kind: pda, grammar: S -> a S b | ε}
        - {kind: parse-tree, input: a a}
        - {kind: derivation, input: a}
        - {kind: ambiguity, grammar: "S -> A | x\\nA -> x"}
        - {kind: lr-items, method: lr1, grammar: S -> x}
        - {kind: ll-trace, input: a}
      """;

  @ParameterizedTest
  @EnumSource
  void everyEditorEarnsFullMarks(Hand with) {
    hand = with;
    open(EVERY_SHAPE);
    finiteAutomaton();
    pushdownAutomaton();
    trees();
    derivation();
    itemSets();
    trace();
    if (hand == Hand.FINGER) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    }
    Axe.assertClean(page);
    earnsFullMarks(7);
  }

  /** A pointer drags a state's arrow; the keyboard picks the target from the list. */
  private void join(String from, String to, String title) {
    hand.press(state(from));
    if (hand != Hand.KEYBOARD && !from.equals(to)) {
      hand.drag(task.locator(".handle"), state(to).locator("text").first());
    } else {
      hand.choose(list("Transition to"), title);
    }
  }

  private void finiteAutomaton() {
    draw("dfa");
    use("Add state", "a", "Add state");
    tick("Accepting");
    hand.write(field("Name"), "end\n");
    join("q0", "end", "end");
    use("a", "Undo", "b", "Tidy");
    hand.write(field("Try a word"), "ab");
    use("Step", "Step");
    assertThat(task.locator(".progress")).containsText("a • b In q0.");
    use("Step");
    assertThat(task.locator(".progress")).containsText("Your machine accepts the word.");
    assertThat(task.locator(".reached")).hasText("end");
  }

  private void pushdownAutomaton() {
    draw("pda");
    use("Add state", "Add state", "Add state");
    tick("Accepting");
    move("q0", "a", "", "q0", "A");
    move("q0", "ε", "", "q1", "");
    move("q1", "b", "A", "q1", "");
    move("q1", "ε", "Z", "q2", "Z");
    hand.write(field("Try a word"), "aab\n");
    assertThat(task.locator(".progress"))
        .containsText("In q1 with stack A Z. Your machine rejects the word.");
  }

  private void move(String from, String read, String pop, String to, String push) {
    join(from, to, to);
    hand.choose(list("Read"), read);
    hand.write(field("Pop"), pop);
    hand.write(field("Push, top first"), push);
    use("Add transition");
  }

  private void trees() {
    draw("parse-tree");
    use("S, not expanded", "S → a S", "S, not expanded", "S → a S", "S, not expanded", "S → ε");
    draw("ambiguity");
    use("S, not expanded", "S → A", "A, not expanded", "A → x", "S, not expanded", "S → x");
  }

  private void derivation() {
    draw("derivation");
    use("S", "S → a S", "S", "S → a S", "Remove the last step", "S", "S → ε");
  }

  private void itemSets() {
    draw("lr-items");
    use("Add state");
    Locator lookaheads = role(task, AriaRole.GROUP, "Lookaheads");
    hand.press(role(lookaheads, AriaRole.BUTTON, "$"));
    item("S' → • S");
    item("S → • x");
    use("Add state");
    item("S' → S •");
    use("Add state");
    item("S → x •");
    Locator symbols = role(task, AriaRole.GROUP, "On the symbols");
    join("0", "1", "I1");
    hand.press(role(symbols, AriaRole.BUTTON, "S"));
    join("0", "2", "I2");
    hand.press(role(symbols, AriaRole.BUTTON, "x"));
  }

  private void item(String item) {
    hand.choose(list("Item"), item);
    use("Add item");
  }

  private void trace() {
    turnTo("ll-trace");
    hand.write(field("stack, row 1"), "S $");
    hand.write(field("input, row 1"), "a $");
    hand.write(field("action, row 1"), "1\n");
    assertThat(field("input, row 2")).hasValue("a $");
    page.keyboard().type("a S $");
    hand.write(field("action, row 2"), "match\n");
    hand.write(field("stack, row 3"), "S $");
    hand.write(field("input, row 3"), "$");
    hand.write(field("action, row 3"), "2\n");
    hand.write(field("stack, row 4"), "$");
    hand.write(field("action, row 4"), "accept\n");
    // The row that is offered after the last step must not be handed in.
    assertThat(field("stack, row 5")).hasValue("$");
  }
}
