package formalgrader.server.answering;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.WaitUntilState;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TextAndDrawingTest extends AtTheForm {
  private static final String JFLAP =
      """
      <?xml version="1.0" encoding="UTF-8"?><structure><type>fa</type><automaton>
      <!--The list of states.-->
      <state id="0" name="here"><initial/></state><state id="1" name="there"><final/></state>
      <transition><from>0</from><to>0</to><read>a</read></transition>
      <transition><from>0</from><to>1</to><read>%s</read></transition>
      </automaton></structure>""";

  private Locator text() {
    return task.locator("textarea");
  }

  private void type(String id, String answer) {
    draw(id);
    text().fill(answer);
    assertThat(task.locator(".board")).not().hasAttribute("inert", "");
  }

  @Test
  void whatIsTypedOutlastsBeingDrawnOn() {
    open(
        """
        grammar: S -> [ S ] | ε
        tasks:
          - {kind: nfa, regex: a*b}
          - {kind: pda, grammar: S -> a S b | ε, accept: empty}
          - {kind: parse-tree, input: "[ ]"}
          - {kind: derivation, input: "[ ]"}
          - {kind: lr-items, method: lr1, grammar: "S -> ,"}
        """);
    draw("nfa");
    field("state, row 1").fill("→A");
    field("a, row 1").fill("{A}");
    field("ε, row 1").fill("B");
    field("state, row 3").fill("B");
    field("b, row 3").fill("C");
    field("state, row 4").fill("*C");
    state("C").waitFor();
    use("Add state", "Remove state");
    assertThat(field("state, row 3")).hasValue("* C");

    String moves =
        "This one counts the letters on its stack.\nδ(p, a, $) = (p, A$)\nδ(p, a, A) = (p, AA)\nδ(p, b, A) = (q, ε)\n"
            + "δ(q, b, A) = (q, ε)\nδ(q, ε, $) = (q, ε)\nδ(p, ε, $) = (q, ε)";
    type("pda", moves);
    use("Tidy");
    assertThat(text()).hasValue(moves);
    hand.press(state("q"));
    hand.write(field("Name"), "r\n");
    assertThat(text().inputValue())
        .startsWith("<!-- This one counts the letters on its stack. -->\nstart p\nstack $\n")
        .contains("p, b, A -> r, ε");
    use("Undo");
    assertThat(text()).hasValue(moves);
    use("Redo");

    type("parse-tree", "S\n  [\n  S\n  ]");
    use("S, not expanded", "S → ε");
    type("derivation", "S ⇒ [S]");
    use("S", "S → ε");
    type(
        "lr-items",
        "I0: [S' -> . S, $], [S -> . ,, $]\ngoto(I0, S) = I1\ngoto(I0, ,) = I2\nI1: [S' -> S ., $]\nI2: [S -> , ., $]");
    use("Add state", "Remove state");
    assertThat(text().inputValue()).contains("on , go to I2");

    shows("Draft saved");
    page.reload();
    earnsFullMarks(5);
  }

  @Test
  void anUnreadableLineIsMarkedInPlaceAndNeverDrawnOver() {
    open(
        "grammar: S -> a S | b\ntasks: [{kind: pda}, {kind: first}, {kind: to-ll1, grammar: S -> S a | b}]");
    draw("pda");
    text().fill("start p\n\np, a, Z -> p, Z\np, x, Z -> q, Z");
    assertThat(task.locator(".faults")).containsText("Line 4");
    assertThat(task.locator(".bands .unread")).hasText("p, x, Z -> q, Z");
    assertThat(task.locator(".board")).hasAttribute("inert", "");

    turnTo("first");
    field("FIRST(S) =").fill("a, ?");
    assertThat(field("FIRST(S) =")).hasAttribute("aria-invalid", "true");

    turnTo("to-ll1");
    text().fill("S");
    for (String symbol : new String[] {"→", "b", "S"}) {
      button(symbol).click();
    }
    assertThat(text()).hasValue("S → b S");
    assertThat(task.locator(".typeset code")).hasText("b");
  }

  @Test
  void aJflapFileIsOpenedUnlessTheTableCannotHoldIt() {
    open("tasks: [{kind: dfa, regex: a*b}]");
    draw("dfa");
    use("Add state");
    openFile("c");
    shows("It has a transition on c");
    assertThat(field("state, row 1")).hasValue("-> q0");
    openFile("b");
    state("there").waitFor();
    earnsFullMarks(1);
  }

  private void openFile(String letter) {
    page.waitForFileChooser(() -> use("Open a JFLAP file"))
        .setFiles(new FilePayload("a.jff", "text/xml", JFLAP.formatted(letter).getBytes(UTF_16)));
  }

  @Test
  void whatIsTypedBeforeTheScriptsArriveIsSaved() {
    open("grammar: S -> a\ntasks: [{kind: first}]");
    List<Route> held = new ArrayList<>();
    page.route("**/answer/main.js", held::add);
    page.reload(new Page.ReloadOptions().setWaitUntil(WaitUntilState.COMMIT));
    page.getByLabel("FIRST(S) =").fill("a");
    page.waitForCondition(() -> !held.isEmpty());
    held.get(0).resume();
    shows("Draft saved");
    page.unrouteAll();
    page.reload();
    earnsFullMarks(1);
  }

  @Test
  void whatNeverReachedTheServerIsThereWhenThePageIsNextOpened() {
    open("grammar: S -> a S | b\ntasks: [{kind: first}, {kind: follow}]");
    String address = page.url();
    page.context().route("**/draft", route -> route.abort());
    page.getByLabel("FIRST(S) =").fill("a, b");
    page.getByLabel("FOLLOW(S) =").fill("$");
    shows("Not saved");
    var elsewhere = page.context().request();
    String csrf = page.inputValue("#answer [name*=csrf]");
    String edition = page.inputValue("[name=edition]");
    page.close();
    elsewhere.post(
        address + "/draft",
        RequestOptions.create()
            .setForm(
                FormData.create()
                    .set("csrf-token", csrf)
                    .set("edition", edition)
                    .set("follow  S", "a")));

    page = page.context().newPage();
    page.context().unrouteAll();
    page.navigate(address);
    assertThat(page.getByLabel("FIRST(S) =")).hasValue("a, b");
    assertThat(page.getByLabel("FOLLOW(S) =")).hasValue("a");
    press("Use it instead");
    shows("Draft saved");
    assertThat(page.evaluate("localStorage.length")).isEqualTo(0);
    earnsFullMarks(2);
    complaints.removeIf(text -> text.contains("ERR_FAILED"));
  }
}
