package formalgrader.server;

import formalgrader.server.account.Passwords;
import formalgrader.server.demo.DemoCourse;
import formalgrader.server.web.Settings;
import formalgrader.server.web.SiteAddress;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes sure that someone can sign in, and prints how. */
@ApplicationScoped
class Greeting {
  @Inject Settings settings;
  @Inject SiteAddress site;
  @Inject Passwords passwords;
  @Inject DemoCourse demo;

  @SuppressWarnings("unused") // Quarkus calls it.
  void started(@Observes StartupEvent event) {
    String address = site.get();
    List<String> lines = new ArrayList<>(List.of("Formal Grader is at " + address));
    Optional<String> link = passwords.prepareAdmin(settings.adminPassword(), settings.resetAdmin());
    if (settings.demo()) {
      lines.addAll(demo.prepare());
    } else {
      link.ifPresent(path -> lines.add("Set the password of admin at " + address + path));
    }
    System.out.println(String.join("\n", lines));
  }
}
