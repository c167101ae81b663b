package formalgrader.server.dashboard;

import formalgrader.server.web.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;

/** A form that was refused for now. It is handed back, so that nothing typed is lost. */
public record UnsentForm(String action, List<Field> fields) {
  /** One value of the form. */
  public record Field(String name, String value) {}

  /** Whether the sign-in, the person's place or the server was at fault, and not the form. */
  static boolean mayPassLater(Refusal refusal) {
    return List.of(401, 403).contains(refusal.status()) || refusal.status() >= 500;
  }

  /**
   * Only the forms of courses and practice, as an account's hold passwords; and none with a file.
   */
  static Optional<UnsentForm> ofThisRequest() {
    var request = CurrentRequestManager.get();
    FormData form = request.getFormData();
    List<Field> fields = new ArrayList<>();
    for (String name : form) {
      for (var value : form.get(name)) {
        if (value.isFileItem()) {
          return Optional.empty();
        }
        fields.add(new Field(name, value.getValue()));
      }
    }
    String path = request.serverRequest().getRequestNormalisedPath();
    return path.startsWith("/c/") || path.startsWith("/practice/")
        ? Optional.of(new UnsentForm(path, fields))
        : Optional.empty();
  }
}
