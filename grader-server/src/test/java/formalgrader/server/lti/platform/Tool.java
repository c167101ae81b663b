package formalgrader.server.lti.platform;

import java.util.List;
import java.util.Map;

/** The installed tool. Its deepLinkUrl is null if it registered no deep linking. */
record Tool(
    String loginUrl,
    String launchUrl,
    String deepLinkUrl,
    String jwksUrl,
    List<String> redirectUris,
    List<String> scopes,
    boolean seesNames,
    boolean seesEmail,
    Map<String, String> custom) {
  Tool withCustom(Map<String, String> other) {
    return new Tool(
        loginUrl,
        launchUrl,
        deepLinkUrl,
        jwksUrl,
        redirectUris,
        scopes,
        seesNames,
        seesEmail,
        Map.copyOf(other));
  }

  Tool without(List<String> withheld) {
    List<String> left = scopes.stream().filter(scope -> !withheld.contains(scope)).toList();
    return new Tool(
        loginUrl,
        launchUrl,
        deepLinkUrl,
        jwksUrl,
        redirectUris,
        left,
        seesNames,
        seesEmail,
        custom);
  }
}
