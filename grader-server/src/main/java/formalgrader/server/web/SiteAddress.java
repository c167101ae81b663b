package formalgrader.server.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.config.Config;

/** The server's address as its operator gave it. No request has a say in it. */
@ApplicationScoped
public class SiteAddress {
  @Inject Settings settings;
  @Inject Config config;

  public String get() {
    return settings.url().orElseGet(this::listening).replaceFirst("/+$", "");
  }

  private String listening() {
    String host = config.getValue("quarkus.http.host", String.class);
    return "http://"
        + (host.equals("0.0.0.0") ? "127.0.0.1" : host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + config.getValue("quarkus.http.port", String.class);
  }
}
