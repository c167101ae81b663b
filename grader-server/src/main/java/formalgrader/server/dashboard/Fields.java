package formalgrader.server.dashboard;

import formalgrader.server.web.Refusal;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;

/** Reads what people type into forms. */
public final class Fields {
  private Fields() {}

  /** The filled inputs of this request's answer form. Only their names have a double space. */
  public static Map<String, String> answers() {
    FormData form = CurrentRequestManager.get().getFormData();
    Map<String, String> fields = new TreeMap<>();
    for (String name : form) {
      String value = form.getFirst(name).getValue().replace("\r", "");
      if (name.contains("  ") && !value.isBlank()) {
        fields.put(name, value);
      }
    }
    return fields;
  }

  public static BigDecimal score(String text) {
    if (!text.strip().matches("\\d{1,7}(?:[.,]\\d{1,2})?")) {
      throw Refusal.invalid("Give the score as a number with at most two decimals, such as 7.5.");
    }
    return new BigDecimal(text.strip().replace(',', '.'));
  }

  /** An empty field is zero. */
  public static int count(String text) {
    if (!text.strip().matches("\\d{0,6}")) {
      throw Refusal.invalid("`" + text + "` is not a whole number, or is too large.");
    }
    return text.isBlank() ? 0 : Integer.parseInt(text.strip());
  }
}
