package formalgrader.server.lti.pages;

import formalgrader.api.LtiApi;
import formalgrader.server.web.Refusal;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;

/** The pages that may stand in a platform's frame. They show nothing of a session. */
@CheckedTemplate(basePath = "lti")
final class Framed {
  private Framed() {}

  /** An assignment that can be picked. */
  public record Choice(String id, String title, BigDecimal points, BigDecimal columnPoints) {}

  static native TemplateInstance window(String link);

  static native TemplateInstance connect(String title, String code, String site, String again);

  static native TemplateInstance pick(
      String ticket, String course, List<Choice> choices, boolean several);

  static native TemplateInstance picked(String returnUrl, String token);

  static native TemplateInstance registered(LtiApi.Platform platform);

  static native TemplateInstance refused(String cause);

  static Response failure(Exception failure) {
    Refusal refusal = Refusal.of(failure);
    // The operator sees no platform's frame, and is the one who can mend most causes.
    Log.info(
        "An LTI request was refused: "
            + refusal
                .error()
                .message()
                .replaceAll("\\p{Cntrl}", " ")
                .replaceFirst("(?<=^.{400}).+", "…"));
    return refusal.shownAs(refused(refusal.error().message()));
  }
}
