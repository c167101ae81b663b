package formalgrader.server.lti.platform;

import formalgrader.server.lti.platform.TestPlatform.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A course on the platform, with its members, links and gradebook. */
public final class Course {
  record Member(Person person, Part part) {}

  final String number = Lms.number();
  final Map<String, Member> members = new LinkedHashMap<>();
  final List<Link> links = new ArrayList<>();
  final List<Column> columns = new ArrayList<>();
  private final Lms lms;
  private final String id;
  private final String title;

  Course(Lms lms, String title) {
    this.lms = lms;
    this.title = title;
    id = lms.canvas() ? Lms.opaque() : number;
  }

  /** The context's id in launches. */
  public String id() {
    return id;
  }

  /** An empty value is not sent, except that Moodle sends an empty student id as it is. */
  public Person enrol(Part part, String name, String email, String username, String studentId) {
    synchronized (lms) {
      Person person = new Person(lms.subject(username), name, email, username, studentId);
      change(person, part);
      return person;
    }
  }

  public void change(Person person, Part part) {
    synchronized (lms) {
      members.put(person.subject(), new Member(person, part));
    }
  }

  public void remove(Person person) {
    synchronized (lms) {
      members.remove(person.subject());
    }
  }

  /** A link made by hand. Without points it has no line item. */
  public Link link(Map<String, String> custom, Double points) {
    synchronized (lms) {
      Link link = addLink("Activity " + (links.size() + 1), null, custom);
      if (points != null) {
        columns.add(new Column(lms, this, link, link.title(), points, null, null));
      }
      return link;
    }
  }

  /** The links that are not deleted, oldest first, including those that deep linking made. */
  public List<Link> links() {
    synchronized (lms) {
      return List.copyOf(links);
    }
  }

  /** The line items that are not deleted, including those that the tool made without a link. */
  public List<Column> columns() {
    synchronized (lms) {
      return List.copyOf(columns);
    }
  }

  public Launch launch(Person person, Link link) {
    return Launch.start(lms, this, person, Objects.requireNonNull(link), false);
  }

  public Launch deepLinking(Person person) {
    return Launch.start(lms, this, person, null, true);
  }

  /** Deep linking that takes one item at most, as from the form of a Canvas assignment. */
  public Launch deepLinkingForOne(Person person) {
    return Launch.start(lms, this, person, null, false);
  }

  /** The URL of a page that starts a new launch whenever a browser opens it. */
  public String page(Person person, Link link, boolean framed) {
    return lms.page(() -> Pages.launch(launch(person, link), framed));
  }

  public String deepLinkingPage(Person person) {
    return lms.page(() -> Pages.launch(deepLinking(person), true));
  }

  Link addLink(String linkTitle, String url, Map<String, String> custom) {
    Link link = new Link(lms, this, linkTitle, url, custom);
    links.add(link);
    return link;
  }

  Optional<Link> findLink(String linkId) {
    return links.stream().filter(link -> link.id().equals(linkId)).findFirst();
  }

  /** Null for someone who is not in the course. */
  Part part(String subject) {
    Member member = members.get(subject);
    return member == null ? null : member.part();
  }

  Map<String, Object> context() {
    return Json.object("id", id, "label", "C" + number, "title", title);
  }

  String membersUrl() {
    return lms.address
        + (lms.canvas()
            ? "/api/lti/courses/" + number + "/names_and_roles"
            : "/mod/lti/services.php/CourseSection/"
                + number
                + "/bindings/"
                + lms.deploymentId
                + "/memberships");
  }

  String columnsUrl() {
    return gradebookUrl("");
  }

  /** Moodle ends these URLs with a query, so a tool cannot just append to them. */
  String gradebookUrl(String rest) {
    return lms.address
        + (lms.canvas()
            ? "/api/lti/courses/" + number + "/line_items" + rest
            : "/mod/lti/services.php/"
                + number
                + "/lineitems"
                + rest
                + "?type_id="
                + lms.deploymentId);
  }
}
