package formalgrader.server.web;

import jakarta.ws.rs.core.Response;

/** Responses that a browser saves, and never shows as a page. */
public final class Downloads {
  private Downloads() {}

  public static Response of(Object content, String type, String fileName) {
    return Response.ok(content, type)
        .header(
            "Content-Disposition",
            "attachment; filename=\"" + fileName.replaceAll("[^A-Za-z0-9._-]", "_") + "\"")
        .header("Cache-Control", "no-store")
        .build();
  }
}
