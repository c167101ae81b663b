package formalgrader.server.lti.platform;

import java.util.Map;

/** The platform's HTML. Every frame in it has the name and the id "tool". */
final class Pages {
  private static final String START =
      "<!doctype html><html lang=\"en\"><title>Test platform</title><body>";
  private static final String FRAME =
      "<iframe id=\"tool\" name=\"tool\" title=\"Tool\" width=\"1000\" height=\"650\"";

  private Pages() {}

  static String text(String text) {
    return START + "<p>" + escape(text) + "</p>";
  }

  static String post(String url, Map<String, String> fields) {
    return START + form(url, fields, "_self");
  }

  static String launch(Launch launch, boolean framed) {
    return framed
        ? START + FRAME + "></iframe>" + form(launch.loginUrl(), launch.loginFields(), "tool")
        : post(launch.loginUrl(), launch.loginFields());
  }

  static String registration(String url) {
    return START
        + """
        <p id="status">Registering</p>
        <script>
          addEventListener('message', event => {
            const frame = document.getElementById('tool');
            if (event.source === frame?.contentWindow
                && event.data?.subject === 'org.imsglobal.lti.close') {
              frame.remove();
              document.getElementById('status').textContent = 'Registration closed';
            }
          });
        </script>
        """
        + FRAME
        + " src=\""
        + escape(url)
        + "\"></iframe>";
  }

  private static String form(String url, Map<String, String> fields, String target) {
    StringBuilder html =
        new StringBuilder(
            "<form method=\"post\" action=\"%s\" target=\"%s\">".formatted(escape(url), target));
    fields.forEach(
        (name, value) ->
            html.append(
                "<input type=\"hidden\" name=\"%s\" value=\"%s\">".formatted(name, escape(value))));
    return html + "</form><script>document.forms[0].submit()</script>";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
