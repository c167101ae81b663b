package formalgrader.server.dashboard.account;

import formalgrader.api.AccountApi;
import formalgrader.api.Role;
import formalgrader.server.access.Access;
import formalgrader.server.access.Caller;
import formalgrader.server.account.Addresses;
import formalgrader.server.account.Credential;
import formalgrader.server.account.Passwords;
import formalgrader.server.account.Sessions;
import formalgrader.server.account.SignIns;
import formalgrader.server.account.User;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import formalgrader.server.mail.MailServer;
import formalgrader.server.sso.Provider;
import formalgrader.server.sso.SsoPages;
import formalgrader.server.sso.Ties;
import formalgrader.server.web.Downloads;
import formalgrader.server.web.Refusal;
import formalgrader.server.web.Settings;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.File;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Signing in, and one's own account. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@io.smallrye.common.annotation.Blocking
public class AccountPages {

  @Inject Caller caller;
  @Inject Access access;
  @Inject SignIns signIns;
  @Inject Sessions sessions;
  @Inject Passwords passwords;
  @Inject Settings settings;
  @Inject Provider provider;
  @Inject Ties ties;
  @Inject MailServer mail;
  @Inject Addresses addresses;

  @GET
  public Response home() {
    AccountApi.Me me = access.me();
    return me.courses().size() == 1 && !me.admin()
        ? Links.redirect("/c/" + Links.escape(me.courses().get(0).course()))
        : Response.ok(
                Templates.courses(Frame.outside("Courses", caller.known()), me, caller.site()))
            .build();
  }

  @GET
  @Path("sign-in")
  public TemplateInstance signInForm(@RestQuery @DefaultValue("/") String next) {
    return signInPage(next, "", "");
  }

  private TemplateInstance signInPage(String next, String login, String problem) {
    return Templates.signIn(
        Frame.outside("Sign in", Optional.empty()),
        next,
        login,
        problem,
        provider.isOn(),
        mail.isOn());
  }

  @POST
  @Path("sign-in")
  public Response signIn(
      @RestForm @DefaultValue("") String login,
      @RestForm @DefaultValue("") String password,
      @RestForm @DefaultValue("/") String next,
      @org.jboss.resteasy.reactive.RestCookie(Sessions.DEVICE_COOKIE) @DefaultValue("")
          String device) {
    try {
      return sessions.enter(signIns.verify(login, password, caller.address(), device), next);
    } catch (Refusal refusal) {
      return Response.ok(signInPage(next, login, refusal.error().message())).build();
    }
  }

  @POST
  @Path("sign-out")
  public Response signOut() {
    caller.signOut();
    Response.ResponseBuilder response =
        Response.fromResponse(Links.redirect("/sign-in"))
            .cookie(sessions.cookie(Caller.SESSION_COOKIE, "").maxAge(0).build());
    return (provider.isOn() ? response.cookie(SsoPages.signedOut(sessions)) : response).build();
  }

  /** Opening a link does not use it up, since mail scanners open them too. */
  @GET
  @Path("password/{secret}")
  public TemplateInstance passwordForm(@RestPath String secret) {
    return Templates.password(
        Frame.outside("Choose a password", Optional.empty()),
        passwords.holderOf(secret).login(),
        "");
  }

  @POST
  @Path("password/{secret}")
  public Response redeem(@RestPath String secret, @RestForm @DefaultValue("") String password) {
    String login = passwords.holderOf(secret).login();
    try {
      return sessions.enter(passwords.redeem(secret, password), "/");
    } catch (Refusal refusal) {
      return Response.ok(
              Templates.password(
                  Frame.outside("Choose a password", Optional.empty()),
                  login,
                  refusal.error().message()))
          .build();
    }
  }

  @GET
  @Path("account")
  public TemplateInstance account() {
    return accountPage("");
  }

  private TemplateInstance accountPage(String newToken) {
    User user = caller.user();
    return Templates.account(
        Frame.outside("Your account", Optional.of(user)),
        signIns.tokens(user),
        newToken,
        caller.site(),
        jar().isPresent(),
        new WaysIn(
            passwords.has(user),
            provider.isOn(),
            ties.isTied(user),
            mail.isOn(),
            mail.isOn() && addresses.of(user) instanceof Addresses.At at ? at.address() : ""));
  }

  @POST
  @Path("account/approve")
  public Response approve(@RestForm @DefaultValue("") String code) {
    signIns.approve(caller.user(), code);
    return Links.saved("/account");
  }

  @POST
  @Path("account/tokens")
  public TemplateInstance newToken(@RestForm @DefaultValue("") String label) {
    return accountPage(signIns.issue(caller.user(), Credential.Kind.TOKEN, label));
  }

  @POST
  @Path("account/tokens/{id}/revoke")
  public Response revoke(@RestPath long id) {
    signIns.revoke(caller.user(), id);
    return Links.saved("/account");
  }

  @POST
  @Path("account/password")
  public Response changePassword(
      @RestForm @DefaultValue("") String current, @RestForm @DefaultValue("") String password) {
    User user = signIns.confirm(caller.user(), current, caller.address());
    passwords.set(user, user.id(), password);
    return sessions.enter(user, "/account#saved");
  }

  @GET
  @Path("account/grader.jar")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public Response download() {
    caller.user();
    return Downloads.of(
        jar().orElseThrow(() -> Refusal.notFound("command line to download")),
        "application/java-archive",
        "grader.jar");
  }

  /** Only staff get the command line that can solve exercises. */
  private Optional<File> jar() {
    AccountApi.Me me = access.me();
    boolean staff =
        me.admin()
            || me.courses().stream().anyMatch(place -> place.role().isAtLeast(Role.ASSISTANT));
    return settings
        .cliJar()
        .map(File::new)
        .map(full -> staff ? full : new File(full.getParentFile(), "grader-student.jar"))
        .filter(File::isFile);
  }
}
