package formalgrader.server.lti.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Cuts one page out of a list, and links to the others as the platform does. */
final class Paging<T> {
  private final Lms lms;
  private final Request request;
  private final List<T> all;
  private final int size;
  private final int from;

  Paging(Lms lms, Request request, List<T> all) {
    this.lms = lms;
    this.request = request;
    this.all = all;
    // The real Moodle pages only when asked. Here a test can make it page unasked, as others do.
    size = Math.min(lms.pageSize, number("limit", Integer.MAX_VALUE, 1));
    long first = lms.canvas() ? (number("page", 1, 1) - 1L) * size : number("from", 0, 0);
    from = (int) Math.min(first, all.size());
  }

  List<T> items() {
    return all.subList(from, from + Math.min(size, all.size() - from));
  }

  Reply reply(String mediaType, Object body) {
    Reply reply = Reply.of(200, mediaType, Json.write(body));
    List<String> links = new ArrayList<>();
    if (lms.canvas()) {
      links.add(link(url(from), "current"));
    }
    if (all.size() - from > size) {
      links.add(link(lms.nextLink.apply(url(from + size)), "next"));
    }
    if (lms.canvas()) {
      links.add(link(url(0), "first"));
      links.add(link(url(Math.max(0, all.size() - 1)), "last"));
    }
    return links.isEmpty() ? reply : reply.withHeader("Link", String.join(",", links));
  }

  /**
   * Asked for a limit, Moodle's gradebook escapes its links as if for HTML and puts typographic
   * quotes around the relation. A tool does best not to ask.
   */
  Reply gradebookReply(String mediaType, Object body) {
    Reply reply = reply(mediaType, body);
    String links = reply.headers().get("Link");
    if (lms.canvas() || links == null || !request.query().containsKey("limit")) {
      return reply;
    }
    String spoiled = links.replace("&", "&amp;").replace("\"next\"", "“next”");
    return reply.withHeader("Link", new String(spoiled.getBytes(UTF_8), ISO_8859_1));
  }

  private static String link(String url, String relation) {
    return "<" + url + ">; rel=\"" + relation + "\"";
  }

  private String url(int index) {
    Map<String, String> query = request.query();
    if (lms.canvas()) {
      query.put("page", String.valueOf(index / size + 1));
      query.put("per_page", String.valueOf(size));
    } else {
      query.put("from", String.valueOf(index));
    }
    return request.url() + "?" + Request.encode(query);
  }

  private int number(String name, int absent, int least) {
    String text = request.query().get(name);
    if (text == null) {
      return absent;
    }
    Refusal.require(
        text.matches("\\d{1,9}") && Integer.parseInt(text) >= least,
        400,
        name + " is out of range: " + text);
    return Integer.parseInt(text);
  }
}
