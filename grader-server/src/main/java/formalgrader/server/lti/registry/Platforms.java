package formalgrader.server.lti.registry;

import static java.util.Objects.requireNonNullElse;

import formalgrader.api.LtiApi;
import formalgrader.exercise.FileFormat;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.database.Sql;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the registered platforms. */
@ApplicationScoped
public class Platforms {
  private static final int LONGEST = 1_000;

  @Inject Sql sql;
  @Inject AuditLog audit;

  public Platform withId(long id) {
    return sql.first("select * from lti_platform where id = ?", Platform::read, id)
        .orElseThrow(
            () -> Refusal.forbidden("This platform is no longer registered with the grader."));
  }

  public Optional<Platform> named(String name) {
    return sql.first("select * from lti_platform where name = ?", Platform::read, name);
  }

  private Platform required(String name) {
    return named(name).orElseThrow(() -> Refusal.notFound("platform `" + name + "`"));
  }

  /** The platform that a login request is from. Its client id and deployment may be empty. */
  public Platform sending(String issuer, String clientId, String deployment) {
    List<Platform> found =
        sql.list(
            "select * from lti_platform where issuer = ? and ? in ('', client_id)",
            Platform::read,
            issuer,
            clientId);
    if (found.isEmpty()) {
      throw Refusal.forbidden(
          "No platform with the issuer `"
              + issuer
              + "`"
              + (clientId.isEmpty() ? "" : " and the client id `" + clientId + "`")
              + " is registered with the grader. Tell the platform's administrator.");
    }
    List<Platform> meant =
        found.size() == 1
            ? found
            : found.stream().filter(each -> each.deployments().contains(deployment)).toList();
    if (meant.size() != 1) {
      throw Refusal.invalid(
          "Several platforms with the issuer `"
              + issuer
              + "` are registered, and the request has no client id to tell them apart.");
    }
    return meant.get(0).requireApproved();
  }

  public List<LtiApi.Platform> all() {
    return sql.list("select * from lti_platform order by name", Platform::read).stream()
        .map(this::describe)
        .toList();
  }

  private LtiApi.Platform describe(Platform platform) {
    return new LtiApi.Platform(
        platform.name(),
        platform.issuer(),
        platform.clientId(),
        platform.authUrl(),
        platform.tokenUrl(),
        platform.jwksUrl(),
        platform.deployments(),
        platform.origins(),
        platform.approved(),
        sql.list(
            "select distinct course_id from lti_context where platform_id = ? order by 1",
            row -> row.getString(1),
            platform.id()));
  }

  public static String requireName(String name) {
    if (!FileFormat.isId(name)) {
      throw Refusal.invalid(
          "A platform's name is made of letters, digits, - and _, such as `canvas`.");
    }
    return name;
  }

  /**
   * Adds a platform, or replaces the details of the one of that name, which keeps its people and
   * courses. It is approved if the site admin has named every origin that it needs.
   */
  @Transactional
  public LtiApi.Platform register(
      String actor, String name, LtiApi.Registration details, Predicate<String> isNamed) {
    String issuer = filled(details.issuer(), "issuer");
    String clientId = filled(details.clientId(), "client id");
    String authUrl = filled(details.authUrl(), "authentication URL");
    String tokenUrl = filled(details.tokenUrl(), "token URL");
    String jwksUrl = filled(details.jwksUrl(), "key set URL");
    Origins.required(authUrl, "authentication URL");
    List<String> origins =
        Stream.concat(
                Origins.all(details.origins()).stream(),
                Stream.of(
                    Origins.required(tokenUrl, "token URL"),
                    Origins.required(jwksUrl, "key set URL")))
            .distinct()
            .toList();
    sql.first(
            "select name from lti_platform where issuer = ? and client_id = ? and name <> ?",
            row -> row.getString(1),
            issuer,
            clientId,
            name)
        .ifPresent(
            other -> {
              throw new Refusal(
                  409,
                  "conflict",
                  "This issuer and client id are already registered as `" + other + "`.");
            });
    sql.update(
        """
        insert into lti_platform (name, issuer, client_id, auth_url, token_url, jwks_url, origins, deployments, approved)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (name) do update set
          issuer = excluded.issuer, client_id = excluded.client_id, auth_url = excluded.auth_url, token_url = excluded.token_url,
          jwks_url = excluded.jwks_url, origins = excluded.origins, deployments = excluded.deployments, approved = excluded.approved""",
        requireName(name),
        issuer,
        clientId,
        authUrl,
        tokenUrl,
        jwksUrl,
        origins.toArray(String[]::new),
        requireNonNullElse(details.deployments(), List.<String>of()).stream()
            .map(id -> filled(id, "deployment id"))
            .toArray(String[]::new),
        origins.stream().allMatch(isNamed));
    return logged(actor, name, "registered as " + clientId + " of " + issuer);
  }

  private static String filled(@Nullable String value, String what) {
    String text = Refusal.text(value, what, LONGEST);
    if (text.isEmpty()) {
      throw Refusal.invalid("The platform's " + what + " is missing.");
    }
    return text;
  }

  @Transactional
  public LtiApi.Platform approve(String actor, String name, LtiApi.Approval approval) {
    Platform platform = required(name);
    sql.update(
        "update lti_platform set approved = ?, origins = ? where id = ?",
        approval.approved(),
        Stream.concat(platform.origins().stream(), Origins.all(approval.origins()).stream())
            .distinct()
            .toArray(String[]::new),
        platform.id());
    return logged(actor, name, "changed");
  }

  @Transactional
  public void remove(String actor, String name) {
    List<String> courses = describe(required(name)).courses();
    if (!courses.isEmpty()) {
      throw new Refusal(
          409,
          "conflict",
          "The platform is connected to "
              + String.join(", ", courses)
              + ". Disconnect those first, or suspend it with `grader lti approve "
              + name
              + " --undo`.");
    }
    sql.update("delete from lti_platform where name = ?", name);
    log(actor, name, "removed");
  }

  /** Notes a change to a platform in the site's audit log. */
  public void log(String actor, String name, String change) {
    audit.record(
        null, actor, List.of(new AuditLog.Event("platform", "platform " + name, "", change, "")));
  }

  private LtiApi.Platform logged(String actor, String name, String change) {
    Platform platform = required(name);
    log(
        actor,
        name,
        change
            + (platform.approved() ? ", approved for " : ", not approved for ")
            + String.join(" ", platform.origins()));
    return describe(platform);
  }
}
