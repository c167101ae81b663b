package formalgrader.server.dashboard.account;

import formalgrader.api.AccountApi;
import formalgrader.server.dashboard.Frame;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

@CheckedTemplate(basePath = "account")
final class Templates {
  private Templates() {}

  static native TemplateInstance account(
      Frame frame,
      List<AccountApi.Token> tokens,
      String newToken,
      String site,
      boolean hasJar,
      WaysIn ways);

  static native TemplateInstance courses(Frame frame, AccountApi.Me me, String site);

  static native TemplateInstance password(Frame frame, String login, String problem);

  static native TemplateInstance signIn(
      Frame frame, String next, String login, String problem, boolean sso, boolean mail);
}
