package org.talegraph.table.document;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.talegraph.table.UnreadableTableException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Parses one XML file into a tree without namespaces, so that a curator's paths need none. It
 * fetches nothing, and refuses a file whose text depends on what it would have to fetch.
 */
public final class XmlParser {
  /** What {@code xml:} becomes in the name of an attribute, which keeps xml:id apart from id. */
  static final String XML_PREFIX = "xml-";

  /**
   * The instruction by which Talegraph says what a text is, where a format has no attribute for
   * that. A path finds its words as {@code @xml:talegraph}, and the text is read with all its
   * spaces.
   */
  public static final String OWN_MARK = "talegraph";

  private static final int MOST_EXPANSIONS = 1_000_000;
  private static final int MOST_EXPANDED_CHARACTERS = 20_000_000;

  private final Set<String> namespaces = new HashSet<>();
  private String root = "";

  /** Whether the file is in that format, as far as it was read. */
  public boolean met(XmlFormat format) {
    return namespaces.contains(format.namespace()) || format.roots().contains(root);
  }

  public RecordTree parse(Reader text) throws IOException {
    try {
      Builder builder =
          new Builder(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      parser().parse(new InputSource(text), builder);
      return new XmlTree(builder.document);
    } catch (SAXParseException e) {
      String message = "The XML cannot be read, at line %d, column %d: %s";
      throw UnreadableTableException.broken(
          message.formatted(e.getLineNumber(), e.getColumnNumber(), e.getMessage()), null);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("Java's XML parser cannot be set up", e);
    }
  }

  private static SAXParser parser() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    SAXParser parser = factory.newSAXParser();
    // The JDK's own limits differ by version, and count each "&amp;" of a long file.
    parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    parser.setProperty("jdk.xml.totalEntitySizeLimit", MOST_EXPANDED_CHARACTERS);
    parser.setProperty("jdk.xml.entityExpansionLimit", MOST_EXPANSIONS);
    parser.setProperty("jdk.xml.entityReplacementLimit", MOST_EXPANSIONS);
    parser.setProperty("jdk.xml.maxElementDepth", RecordTree.MOST_LEVELS);
    return parser;
  }

  private final class Builder extends DefaultHandler {
    final Document document;
    private final StringBuilder text = new StringBuilder();
    private Node current;
    private @Nullable Locator locator;

    Builder(Document document) {
      this.document = document;
      this.current = document;
      document.setStrictErrorChecking(false);
    }

    @Override
    public void setDocumentLocator(Locator locator) {
      this.locator = locator;
    }

    @Override
    public void startElement(String namespace, String name, String full, Attributes attributes) {
      namespaces.add(namespace);
      root = root.isEmpty() ? name : root;
      endText();
      Element element = document.createElementNS(null, name);
      for (int i = 0; i < attributes.getLength(); i++) {
        String prefix = attributes.getURI(i).equals(XMLConstants.XML_NS_URI) ? XML_PREFIX : "";
        element.setAttributeNS(null, prefix + attributes.getLocalName(i), attributes.getValue(i));
      }
      current = current.appendChild(element);
    }

    @Override
    public void endElement(String namespace, String name, String full) {
      endText();
      current = current.getParentNode();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      text.append(characters, start, length);
    }

    @Override
    public void processingInstruction(String target, String data) {
      if (target.equals(OWN_MARK) && current instanceof Element element) {
        element.setAttributeNS(null, XML_PREFIX + OWN_MARK, data.strip());
      }
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
      if (!name.startsWith("%") && !name.startsWith("[")) {
        String message =
            "The entity &%s; is defined outside the file, and nothing is fetched. Write its text in"
                + " its place.";
        throw new SAXParseException(message.formatted(name), locator);
      }
    }

    private void endText() {
      if (!text.isEmpty()) {
        current.appendChild(document.createTextNode(text.toString()));
        text.setLength(0);
      }
    }
  }
}
