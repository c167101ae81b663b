package formalgrader.server.account;

import formalgrader.api.AccountApi;
import formalgrader.api.StaffApi;
import formalgrader.server.access.Access;
import formalgrader.server.access.Caller;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.web.Refusal;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.ZoneOffset;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Tokens and passwords. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class AccountResource {
  @Inject Access access;
  @Inject Caller caller;
  @Inject SignIns signIns;
  @Inject Passwords passwords;
  @Inject AuditLog audit;

  @POST
  @Path("tokens")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Exchange a password for a token")
  public AccountApi.NewToken signIn(AccountApi.@Nullable SignIn body) {
    AccountApi.SignIn request = Refusal.required(body);
    User user = signIns.verify(request.login(), request.password(), caller.address());
    return new AccountApi.NewToken(
        user.login(), signIns.issue(user, Credential.Kind.TOKEN, request.label()));
  }

  @GET
  @Path("tokens")
  @Operation(summary = "List your tokens")
  public AccountApi.Tokens tokens() {
    return new AccountApi.Tokens(signIns.tokens(caller.user()));
  }

  @DELETE
  @Path("tokens/{id}")
  @Operation(summary = "Revoke one of your tokens")
  public void revoke(@RestPath long id) {
    signIns.revoke(caller.user(), id);
  }

  @POST
  @Path("sign-out")
  @Operation(summary = "Revoke the token of this request")
  public void signOut() {
    caller.signOut();
  }

  @POST
  @Path("sign-ins")
  @Operation(summary = "Start a sign-in that is approved in a browser")
  public AccountApi.PendingSignIn begin() {
    return signIns.begin(caller.address());
  }

  @POST
  @Path("sign-ins/poll")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Collect the token of an approved sign-in")
  public AccountApi.PollResult poll(AccountApi.@Nullable Poll body) {
    return new AccountApi.PollResult(signIns.poll(Refusal.required(body).secret()).orElse(null));
  }

  @GET
  @Path("me")
  @Operation(summary = "Your login and courses")
  public AccountApi.Me me() {
    return access.me();
  }

  @PUT
  @Path("users/{login}/password")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Set a password, which ends all of the account's sign-ins")
  public void setPassword(@RestPath String login, AccountApi.@Nullable NewPassword body) {
    AccountApi.NewPassword request = Refusal.required(body);
    User user = caller.user();
    boolean own = user.login().equals(Account.normalised(login));
    User target =
        own
            ? signIns.confirm(
                user, Objects.requireNonNullElse(request.current(), ""), caller.address())
            : access.managed(login).user();
    passwords.set(user, target.id(), request.password());
  }

  @POST
  @Path("users/{login}/link")
  @Operation(summary = "Issue an invitation or reset link")
  public AccountApi.Link link(@RestPath String login) {
    return passwords.link(caller.user(), access.managed(login));
  }

  @GET
  @Path("audit")
  @Operation(summary = "Changes to accounts, newest first")
  public StaffApi.AuditPage audit(@RestQuery @Nullable Long before) {
    access.requireAdmin();
    return audit.page(null, ZoneOffset.UTC, before);
  }
}
