package formalgrader.server.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** The line item service: lists, makes, changes and deletes gradebook columns. */
final class LineItems {
  private static final String CONTAINER = "application/vnd.ims.lis.v2.lineitemcontainer+json";
  private static final String ITEM = "application/vnd.ims.lis.v2.lineitem+json";

  private final Lms lms;
  private final Tokens tokens;

  LineItems(Lms lms, Tokens tokens) {
    this.lms = lms;
    this.tokens = tokens;
  }

  Reply all(Request request, Course course) {
    return request.method().equals("GET") ? list(request, course) : create(request, course);
  }

  Reply one(Request request, Column column) {
    if (request.method().equals("GET")) {
      tokens.require(request, Names.READ_COLUMNS, Names.EDIT_COLUMNS);
      // A line item has one format, so a tool need not name it.
      if (!List.of("", "*/*").contains(request.header("Accept"))) {
        request.requireAccept(lms, ITEM);
      }
      return reply(200, column);
    }
    tokens.require(request, Names.EDIT_COLUMNS);
    if (request.method().equals("DELETE")) {
      Refusal.require(
          !(lms.canvas() && isLinksOwn(column)),
          401,
          "an assignment's own line item cannot be deleted");
      column.course.columns.remove(column);
      return Reply.empty(204);
    }
    request.requireMethod("PUT");
    return update(request, column);
  }

  private Reply list(Request request, Course course) {
    tokens.require(request, Names.READ_COLUMNS, Names.EDIT_COLUMNS);
    request.requireAccept(lms, CONTAINER);
    Map<String, String> query = request.query();
    List<Map<String, Object>> found =
        course.columns.stream()
            .map(Column::json)
            .filter(item -> passes(query.get("tag"), item.get("tag")))
            .filter(item -> passes(query.get("resource_id"), item.get("resourceId")))
            .filter(item -> passes(query.get("resource_link_id"), item.get("resourceLinkId")))
            .toList();
    Paging<Map<String, Object>> page = new Paging<>(lms, request, found);
    return page.gradebookReply(CONTAINER, page.items());
  }

  private static boolean passes(String filter, Object value) {
    return filter == null || filter.equals(value);
  }

  /** Neither platform looks for a twin, so a repeated request makes a second column. */
  private Reply create(Request request, Course course) {
    request.requireMethod("POST");
    tokens.require(request, Names.EDIT_COLUMNS);
    JsonNode item = read(request);
    Link link = null;
    if (item.hasNonNull("resourceLinkId")) {
      link =
          course
              .findLink(item.get("resourceLinkId").asText())
              .orElseThrow(
                  () -> Refusal.circumstance(lms.canvas() ? 404 : 403, "the link does not exist"));
      if (lms.canvas() && link.column().isEmpty()) {
        throw Refusal.circumstance(412, "the link is not an assignment");
      }
    }
    Column column =
        new Column(
            lms,
            course,
            link,
            item.get("label").asText(),
            item.get("scoreMaximum").asDouble(),
            item.path("resourceId").textValue(),
            item.path("tag").textValue());
    course.columns.add(column);
    return reply(201, column);
  }

  /** Under a new maximum Canvas keeps each grade's points, and Moodle its percentage. */
  private Reply update(Request request, Column column) {
    JsonNode item = read(request);
    column.label = item.get("label").asText();
    double points = item.get("scoreMaximum").asDouble();
    for (Column.Cell cell : column.cells.values()) {
      if (!lms.canvas() && cell.grade != null) {
        cell.grade = cell.grade * points / column.points;
      }
    }
    column.points = points;
    // Canvas keeps what the request leaves out. Moodle replaces the whole.
    column.resourceId = item.path("resourceId").asText(lms.canvas() ? column.resourceId : null);
    column.tag = item.path("tag").asText(lms.canvas() ? column.tag : null);
    if (lms.canvas() && isLinksOwn(column)) {
      column.link.title = column.label;
    }
    return reply(200, column);
  }

  private static boolean isLinksOwn(Column column) {
    return column.link != null && column.link.columns().indexOf(column) == 0;
  }

  private static JsonNode read(Request request) {
    JsonNode item = request.json(ITEM);
    Refusal.require(Json.hasText(item, "label"), 400, "label is missing");
    requireMaximum(item);
    return item;
  }

  static void requireMaximum(JsonNode item) {
    JsonNode maximum = item.path("scoreMaximum");
    Refusal.require(
        maximum.isNumber() && maximum.asDouble() > 0,
        400,
        "a line item's scoreMaximum must be a positive number");
  }

  private static Reply reply(int status, Column column) {
    return Reply.of(status, ITEM, Json.write(column.json()));
  }
}
