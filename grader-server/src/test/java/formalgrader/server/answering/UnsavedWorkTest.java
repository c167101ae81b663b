package formalgrader.server.answering;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.WaitUntilState;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UnsavedWorkTest extends AtTheForm {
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

  @Test
  void aReloadThatOvertakesASaveLosesNothing() {
    open("grammar: S -> a\ntasks: [{kind: first}]");
    String address = page.url();
    String before = page.context().request().get(address).text();
    List<Route> held = new ArrayList<>();
    page.route("**/draft", held::add);
    page.getByLabel("FIRST(S) =").fill("a");
    page.waitForCondition(() -> !held.isEmpty());
    List<Route> reloads = new ArrayList<>();
    page.route(address, reloads::add);
    page.evaluate("setTimeout(() => location.reload())");
    page.waitForCondition(() -> !reloads.isEmpty());
    page.waitForResponse("**/draft", () -> held.get(0).resume());
    page.waitForTimeout(300);
    page.waitForRequest(
        "**/answer/main.js",
        () ->
            reloads
                .get(0)
                .fulfill(
                    new Route.FulfillOptions()
                        .setContentType("text/html; charset=utf-8")
                        .setBody(before)));
    assertThat(page.getByLabel("FIRST(S) =")).hasValue("a");
  }
}
