package formalgrader.server.answering;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import formalgrader.server.InChromium;
import formalgrader.server.testing.Site.Classroom;

/** A student with an exercise's form open. */
abstract class AtTheForm extends InChromium {
  Hand hand = Hand.MOUSE;

  /** The task that is being worked on. */
  Locator task;

  Classroom open(String exercise) {
    if (hand == Hand.FINGER) {
      page =
          page.context()
              .browser()
              .newPage(
                  new Browser.NewPageOptions()
                      .setViewportSize(390, 800)
                      .setHasTouch(true)
                      .setIsMobile(true));
      page.onPageError(complaints::add);
    }
    Classroom course = site.course("", "title: Drawn\n" + exercise);
    signIn(course.one(), "/c/" + course.id() + "/a/a/x");
    page.locator(".symbols button").first().waitFor();
    task = page.locator(".task").first();
    return course;
  }

  void turnTo(String id) {
    task = page.locator("[data-task='" + id + "']");
  }

  void draw(String id) {
    turnTo(id);
    hand.press(button("Draw"));
  }

  Locator role(Locator within, AriaRole role, String name) {
    return within.getByRole(role, new Locator.GetByRoleOptions().setName(name).setExact(true));
  }

  Locator button(String name) {
    return role(task, AriaRole.BUTTON, name);
  }

  Locator field(String name) {
    return role(task, AriaRole.TEXTBOX, name);
  }

  Locator list(String name) {
    return role(task, AriaRole.COMBOBOX, name);
  }

  Locator state(String name) {
    return task.locator(".editor [data-key='state " + name + "']");
  }

  /** Presses buttons of the editor, in turn. */
  void use(String... names) {
    for (String name : names) {
      hand.press(role(task.locator(".editor"), AriaRole.BUTTON, name).first());
    }
  }

  void tick(String name) {
    hand.press(role(task, AriaRole.CHECKBOX, name));
  }

  void earnsFullMarks(int tasks) {
    assertThat(page.locator(".told.unsure")).hasCount(0);
    hand.press(page.locator("button:text-is('Submit')"));
    shows("Attempt 1");
    assertThat(page.locator("#score")).hasText(tasks + " / " + tasks);
  }
}
