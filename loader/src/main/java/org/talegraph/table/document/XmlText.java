package org.talegraph.table.document;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The text of an element as a reader would see it, with a line for each verse or paragraph. */
final class XmlText {
  /** In these, as TEI and HTML name them, a line end in the file is only a space. */
  private static final Set<String> LINES = Set.of("p", "l", "head", "ab", "u", "li", "item");

  private static final Set<String> BREAKS = Set.of("lb", "br");
  private static final Set<String> INLINE =
      Set.of(
          "hi", "emph", "w", "pc", "c", "seg", "note", "pb", "cb", "choice", "i", "b", "em", "span",
          "sup", "sub");

  /** What an edition records beside its text: running heads, and what was struck out. */
  private static final Set<String> UNREAD = Set.of("fw", "del");

  /** A note of any other type is the cataloguer's own. */
  private static final Set<String> READERS_NOTES =
      Set.of("", "foot", "footnote", "end", "endnote", "gloss");

  /** What the attribute type or audience says of a part that is not of the text around it. */
  private static final Set<String> APART = Set.of("private", "internal", "translation");

  private static final Pattern SPACES = Pattern.compile("[ \\t\\n]+");
  private static final Pattern AROUND_LINE_END = Pattern.compile(" *\\n *");

  private final StringBuilder text = new StringBuilder();

  private XmlText() {}

  static String of(Element element) {
    if (element.hasAttribute(XmlParser.XML_PREFIX + XmlParser.OWN_MARK)) {
      return element.getTextContent();
    }
    XmlText reader = new XmlText();
    reader.addContent(element, LINES.contains(element.getTagName()));
    return AROUND_LINE_END.matcher(reader.text).replaceAll("\n");
  }

  static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling);
  }

  static Stream<Element> elements(Node parent) {
    return children(parent).filter(Element.class::isInstance).map(Element.class::cast);
  }

  static boolean hasOwnText(Element element) {
    return children(element)
        .anyMatch(child -> child instanceof Text own && !own.getData().isBlank());
  }

  private void addContent(Element parent, boolean inLine) {
    // Elements with no text between them are lines, unless only spaces part them.
    boolean holdsLines =
        !inLine
            && !hasOwnText(parent)
            && !(children(parent).anyMatch(XmlText::isSpace)
                && children(parent).noneMatch(XmlText::isIndent));
    boolean flows =
        inLine || elements(parent).anyMatch(child -> BREAKS.contains(child.getTagName()));
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        add(element, holdsLines, flows);
      } else if (!holdsLines) {
        addWords(child.getNodeValue(), flows);
      } else if (!text.isEmpty()) {
        addWords(" ", true);
      }
    }
  }

  private void add(Element element, boolean amongLines, boolean inLine) {
    String name = element.getTagName();
    if (isApart(element)) {
      return;
    }
    if (element.getAttribute("break").equals("no")) {
      while (endsWith(' ')) {
        text.setLength(text.length() - 1);
      }
    } else if (BREAKS.contains(name)) {
      text.append('\n');
    } else if (name.equals("gap")) {
      addWords(" […] ", true);
    } else if (name.equals("space")) {
      addWords(" ", true);
    } else if (name.equals("note")) {
      String note = SPACES.matcher(of(element)).replaceAll(" ").strip();
      addWords(note.isEmpty() ? "" : " [" + note + "]", true);
    } else if (name.equals("choice")) {
      elements(element).findFirst().ifPresent(first -> addContent(first, true));
    } else if (!UNREAD.contains(name) && !isAnotherPerson(element)) {
      boolean isLine = LINES.contains(name) || (amongLines && !INLINE.contains(name));
      endLine(isLine);
      addContent(element, inLine || LINES.contains(name));
      endLine(isLine);
    }
  }

  private void addWords(String words, boolean flows) {
    String spaced = flows ? SPACES.matcher(words).replaceAll(" ") : words.replace('\t', ' ');
    text.append(spaced.startsWith(" ") && endsWith(' ') ? spaced.substring(1) : spaced);
  }

  private void endLine(boolean wanted) {
    if (wanted) {
      while (endsWith(' ')) {
        text.setLength(text.length() - 1);
      }
      text.append(text.isEmpty() || endsWith('\n') ? "" : "\n");
    }
  }

  private boolean endsWith(char last) {
    return !text.isEmpty() && text.charAt(text.length() - 1) == last;
  }

  private static boolean isApart(Element element) {
    String type = element.getAttribute("type").toLowerCase(Locale.ROOT);
    return APART.contains(type)
        || APART.contains(element.getAttribute("audience"))
        || (element.getTagName().equals("note") && !READERS_NOTES.contains(type));
  }

  private static boolean isAnotherPerson(Element element) {
    return element.getTagName().equals("persName")
        && element.getParentNode().getNodeName().equals("persName");
  }

  private static boolean isSpace(Node node) {
    return node instanceof Text;
  }

  private static boolean isIndent(Node node) {
    return node instanceof Text space && space.getData().contains("\n");
  }
}
