package formalgrader.server.mail;

import formalgrader.server.access.Caller;
import formalgrader.server.account.Addresses;
import formalgrader.server.account.SignIns;
import formalgrader.server.account.User;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.dashboard.Links;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;

/** Asking for a password link, and saying where such links are to go. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@Blocking
public class MailPages {
  private static final Frame FORGOT = new Frame("Forgot your password?", null, null, "");

  @CheckedTemplate(basePath = "mail")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance forgot(Frame frame, boolean asked);

    static native TemplateInstance confirming(Frame frame, String address);

    static native TemplateInstance confirm(Frame frame, Addresses.Confirmation link);
  }

  @Inject Caller caller;
  @Inject MailServer server;
  @Inject LinkRequests requests;
  @Inject SignIns signIns;
  @Inject Addresses addresses;

  @GET
  @Path("forgot-password")
  public TemplateInstance forgotForm() {
    server.require();
    return Templates.forgot(FORGOT, false);
  }

  @POST
  @Path("forgot-password")
  public TemplateInstance forgot(@RestForm @DefaultValue("") String login) {
    server.require();
    requests.forPassword(login, caller.address());
    return Templates.forgot(FORGOT, true);
  }

  @POST
  @Path("account/address")
  public TemplateInstance changeAddress(
      @RestForm @DefaultValue("") String address, @RestForm @DefaultValue("") String current) {
    User user = caller.user();
    server.require();
    signIns.confirm(user, current, caller.address());
    requests.forConfirmation(user, address);
    return Templates.confirming(new Frame("Check your mail", user, null, ""), address);
  }

  /** Opening a link does not use it up, since mail scanners open them too. */
  @GET
  @Path("address/{secret}")
  public TemplateInstance confirmForm(@RestPath String secret) {
    return Templates.confirm(
        new Frame("Confirm your address", null, null, ""), addresses.awaiting(secret));
  }

  @POST
  @Path("address/{secret}")
  public Response confirm(@RestPath String secret) {
    addresses.confirm(secret);
    return Links.saved("/account");
  }
}
