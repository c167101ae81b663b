package formalgrader.notation;

import static java.util.stream.Collectors.joining;

import formalgrader.automata.Fsa;
import formalgrader.message.Code;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Reads a finite automaton from a JFLAP file. A document type is refused, and with it all entities.
 */
final class JflapFile {
  private JflapFile() {}

  static Optional<Fsa> read(List<Line> lines, Findings findings) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "20");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new org.xml.sax.helpers.DefaultHandler());
      return Optional.of(
          automaton(
              builder
                  .parse(
                      new InputSource(
                          new StringReader(
                              lines.stream().map(Line::text).collect(joining("\n")).strip())))
                  .getDocumentElement()));
    } catch (SAXException | IOException | ParserConfigurationException e) {
      findings.error(lines.get(0), Code.NOT_JFLAP);
      return Optional.empty();
    }
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static String text(Element parent, String tag) {
    return all(parent, tag).stream().map(Element::getTextContent).findFirst().orElse("").strip();
  }

  private static Fsa automaton(Element root) throws SAXException {
    Fsa automaton = new Fsa(new ArrayList<>(), new TreeSet<>(), new TreeMap<>(), new ArrayList<>());
    List<String> ids = new ArrayList<>();
    for (Element state : all(root, "state")) {
      if (!all(state, "initial").isEmpty()) {
        automaton.starts().add(ids.size());
      }
      if (!all(state, "final").isEmpty()) {
        automaton.accepting().put(ids.size(), text(state, "label"));
      }
      ids.add(state.getAttribute("id"));
      automaton
          .states()
          .add(
              state.hasAttribute("name")
                  ? state.getAttribute("name")
                  : "q" + state.getAttribute("id"));
    }
    for (Element move : all(root, "transition")) {
      int from = ids.indexOf(text(move, "from"));
      int to = ids.indexOf(text(move, "to"));
      String read = text(move, "read");
      if (from < 0 || to < 0 || automaton.states().size() + read.length() > Fsa.MOST_STATES) {
        throw new SAXException("a move between unknown states, or too many states");
      }
      // JFLAP reads a label of several letters as a word.
      for (int i = 0; i + 1 < read.length(); i++) {
        automaton.edges().add(new Fsa.Edge(from, read.charAt(i), automaton.states().size()));
        from = automaton.states().size();
        automaton.states().add("_" + from);
      }
      automaton
          .edges()
          .add(new Fsa.Edge(from, read.isEmpty() ? Fsa.EMPTY : read.charAt(read.length() - 1), to));
    }
    if (!text(root, "type").equals("fa") || automaton.starts().isEmpty()) {
      throw new SAXException("not a finite automaton");
    }
    return automaton;
  }
}
