package formalgrader.server.dashboard.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import formalgrader.api.Role;
import formalgrader.api.StaffApi;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.dashboard.Frame;
import formalgrader.server.export.Exports;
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
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Taking grades out. */
@Path("/c/{course}")
@Produces(MediaType.TEXT_HTML)
@io.smallrye.common.annotation.Blocking
public class ExportPages {
  @Inject Access access;
  @Inject Exports exports;

  @GET
  @Path("grades")
  @Produces("text/csv")
  public Response download(
      @RestPath String course,
      @RestQuery("for") @Nullable String target,
      @RestQuery @Nullable String by) {
    return exports.download(
        access.staff(course), new StaffApi.Export(target, by, null, null, null, null));
  }

  @GET
  @Path("export")
  public TemplateInstance form(@RestPath String course) {
    return page(access.staff(course), List.of(), "");
  }

  /** The file rides along in its link, so that the warnings are seen first. */
  @POST
  @Path("export")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public TemplateInstance export(
      @RestPath String course,
      @RestForm @Nullable String target,
      @RestForm @Nullable String by,
      @RestForm @DefaultValue("") String assignment,
      @RestForm @Nullable String missing,
      @RestForm @Nullable FileUpload file)
      throws IOException {
    Seat seat = access.evenIfArchived(course, Role.ASSISTANT);
    StaffApi.Exported exported =
        exports.write(
            seat,
            new StaffApi.Export(
                target,
                by,
                List.of(assignment),
                missing,
                file == null || file.size() == 0
                    ? null
                    : Base64.getEncoder().encodeToString(Files.readAllBytes(file.uploadedFile())),
                null));
    return page(
        seat,
        exported.warnings(),
        Base64.getEncoder().encodeToString(exported.csv().getBytes(UTF_8)));
  }

  private static TemplateInstance page(Seat seat, List<String> warnings, String file) {
    return Templates.export(
        Frame.of(seat, "/gradebook", "Export grades"), seat.course().course(), warnings, file);
  }
}
