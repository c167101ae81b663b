package formalgrader.server.dashboard;

import formalgrader.api.WorkApi;
import formalgrader.message.Plural;
import formalgrader.notation.yaml.Options;
import formalgrader.report.Points;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** How values are written on pages. */
@TemplateExtension
public final class Formats {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("d MMM, HH:mm:ss", Locale.ENGLISH);
  private static final Parser MARKDOWN = Parser.builder().build();
  private static final HtmlRenderer HTML =
      HtmlRenderer.builder()
          .escapeHtml(true)
          .sanitizeUrls(true)
          .urlSanitizer(
              new org.commonmark.renderer.html.DefaultUrlSanitizer(
                  List.of("http", "https", "mailto")))
          .build();

  private Formats() {}

  public static String plain(BigDecimal score) {
    return Points.text(score);
  }

  public static String counting(Integer count, String noun) {
    return Plural.of(count, noun);
  }

  public static String agreeing(Integer count, String one, String many) {
    return Plural.of(count, one, many);
  }

  public static String inPoints(BigDecimal points) {
    return Points.text(points) + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points");
  }

  public static String signed(BigDecimal points) {
    return (points.signum() > 0 ? "+" : "") + Points.text(points);
  }

  public static String shown(OffsetDateTime time) {
    return TIME.format(time);
  }

  public static String clock(OffsetDateTime time) {
    return CLOCK.format(time);
  }

  public static String day(Instant time) {
    return time.atOffset(ZoneOffset.UTC).toLocalDate().toString();
  }

  public static String url(String text) {
    return Links.escape(text);
  }

  public static String word(Enum<?> constant) {
    return Options.nameOf(constant);
  }

  public static String points(WorkApi.Standing standing) {
    return standing.excused()
        ? "excused"
        : standing.score() == null ? "–" : Points.text(standing.score());
  }

  /** The text between backticks is at the odd places. */
  public static List<String> codeParts(String message) {
    return List.of(message.split("`", -1));
  }

  /** Raw HTML stays text, and pictures become links, since pages load nothing from elsewhere. */
  public static RawString markdown(String text) {
    Node document = MARKDOWN.parse(text);
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Image image) {
            Link link = new Link(image.getDestination(), image.getTitle());
            while (image.getFirstChild() != null) {
              link.appendChild(image.getFirstChild());
            }
            image.insertAfter(link);
            image.unlink();
          }
        });
    return new RawString(HTML.render(document));
  }
}
