package formalgrader.server.answering;

import static org.assertj.core.api.Assertions.fail;

import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;

/** How a student works the controls of a page. */
enum Hand {
  MOUSE,
  FINGER,
  /** Reaches every control by Tab alone. */
  KEYBOARD;

  private static final int MOST_TABS = 150;
  private static final int STROKES = 5;
  private static final String WAY_TO =
      """
      (goal) => goal === document.activeElement ? ''
        : goal.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING ? 'Shift+Tab' : 'Tab'""";

  void press(Locator control) {
    switch (this) {
      case MOUSE -> control.click();
      case FINGER -> control.tap();
      case KEYBOARD -> tabTo(control).press("Space");
    }
  }

  /** Drags one thing onto another, which must be on the screen with it. */
  void drag(Locator from, Locator to) {
    if (this == MOUSE) {
      from.dragTo(to);
      return;
    }
    to.scrollIntoViewIfNeeded();
    BoundingBox start = from.boundingBox();
    BoundingBox end = to.boundingBox();
    CDPSession screen = from.page().context().newCDPSession(from.page());
    for (int step = 0; step <= STROKES; step++) {
      double share = (double) step / STROKES;
      touch(
          screen,
          step == 0 ? "touchStart" : "touchMove",
          List.of(
              Map.of(
                  "x", (1 - share) * (start.x + start.width / 2) + share * (end.x + end.width / 2),
                  "y",
                      (1 - share) * (start.y + start.height / 2)
                          + share * (end.y + end.height / 2))));
    }
    touch(screen, "touchEnd", List.of());
  }

  private static void touch(CDPSession screen, String type, List<Map<String, Double>> points) {
    screen.send(
        "Input.dispatchTouchEvent",
        new Gson().toJsonTree(Map.of("type", type, "touchPoints", points)).getAsJsonObject());
  }

  /** Types over what the field holds. */
  void write(Locator field, String text) {
    if (this == KEYBOARD) {
      tabTo(field);
    } else {
      press(field);
    }
    Keyboard keys = field.page().keyboard();
    keys.press("ControlOrMeta+a");
    keys.type(text);
  }

  void choose(Locator select, String text) {
    if (this != KEYBOARD) {
      select.selectOption(text);
      return;
    }
    int steps =
        (int)
            select.evaluate(
                "(list, text) => [...list.options].findIndex((each) => each.text === text) - list.selectedIndex",
                text);
    Keyboard keys = tabTo(select);
    for (int step = 0; step < Math.abs(steps); step++) {
      keys.press(steps > 0 ? "ArrowDown" : "ArrowUp");
    }
  }

  private static Keyboard tabTo(Locator control) {
    Keyboard keys = control.page().keyboard();
    for (int tabs = 0; tabs < MOST_TABS; tabs++) {
      String key = (String) control.evaluate(WAY_TO);
      if (key.isEmpty()) {
        return keys;
      }
      keys.press(key);
    }
    return fail("Tab does not reach " + control);
  }
}
