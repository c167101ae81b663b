package formalgrader.server.course;

import formalgrader.api.CourseApi;
import formalgrader.api.StaffApi;
import formalgrader.server.access.Access;
import formalgrader.server.account.User;
import formalgrader.server.audit.AuditLog;
import formalgrader.server.web.Refusal;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Base64;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Pushing courses. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class CourseResource {
  @Inject Access access;
  @Inject Pushes pushes;
  @Inject AuditLog audit;

  @POST
  @Path("pushes")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Verify a repository and apply its changes, all or nothing")
  public CourseApi.Pushed push(CourseApi.@Nullable Push body) {
    User user = access.author();
    CourseApi.Push push = Refusal.required(body);
    SortedMap<String, byte[]> files = new TreeMap<>();
    try {
      push.files().forEach((path, content) -> files.put(path, Base64.getDecoder().decode(content)));
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("The files must be in Base64.");
    }
    return pushes.push(
        user,
        files,
        push.dryRun() ? Pushes.Mode.PREVIEW : push.force() ? Pushes.Mode.FORCE : Pushes.Mode.APPLY);
  }

  @GET
  @Path("courses/{course}/audit")
  @Operation(summary = "The course's audit log, newest first")
  public StaffApi.AuditPage audit(@RestPath String course, @RestQuery @Nullable Long before) {
    return audit.page(course, access.staff(course).course().course().zone(), before);
  }
}
