package formalgrader.server.account;

import formalgrader.server.access.Caller;
import formalgrader.server.dashboard.Links;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.time.Duration;

/** Gives a browser its session, however its user has proved who they are. */
@ApplicationScoped
public class Sessions {
  public static final String DEVICE_COOKIE = "grader-device";

  @Inject Caller caller;
  @Inject SignIns signIns;

  /** Signs the browser in, and leads it to {@code next} if that is a page of this site. */
  public Response enter(User user, String next) {
    Response.ResponseBuilder response =
        Response.fromResponse(Links.redirect(next.matches("/(?![/\\\\])[!-~]*") ? next : "/"))
            .cookie(
                cookie(Caller.SESSION_COOKIE, signIns.issue(user, Credential.Kind.SESSION, ""))
                    .build());
    if (!user.isConfined()) {
      response.cookie(
          cookie(DEVICE_COOKIE, signIns.issue(user, Credential.Kind.DEVICE, ""))
              .maxAge((int) Duration.ofDays(365).toSeconds())
              .build());
    }
    return response.build();
  }

  public NewCookie.Builder cookie(String name, String value) {
    NewCookie.Builder cookie = new NewCookie.Builder(name);
    cookie
        .value(value)
        .path("/")
        .httpOnly(true)
        .sameSite(NewCookie.SameSite.LAX)
        .secure(caller.site().startsWith("https:"));
    return cookie;
  }
}
