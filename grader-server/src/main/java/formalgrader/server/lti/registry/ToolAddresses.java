package formalgrader.server.lti.registry;

import formalgrader.api.LtiApi;

/** The grader's addresses, as platforms know them. */
public record ToolAddresses(String site) {
  public static final String NAME = "Formal Grader";

  public String login() {
    return site + "/lti/login";
  }

  public String launch() {
    return site + "/lti/launch";
  }

  /** It differs from the launch's, so that a login already tells that it may stay in its frame. */
  public String deepLink() {
    return launch() + "?for=picking";
  }

  public String keys() {
    return site + "/lti/jwks";
  }

  public LtiApi.Tool describe() {
    return new LtiApi.Tool(login(), launch(), deepLink(), keys());
  }
}
