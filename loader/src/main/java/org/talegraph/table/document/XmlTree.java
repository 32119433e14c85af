package org.talegraph.table.document;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.jaxen.JaxenException;
import org.jaxen.JaxenRuntimeException;
import org.jaxen.XPathFunctionContext;
import org.jaxen.dom.DOMXPath;
import org.jaxen.dom.DocumentNavigator;
import org.jaxen.function.StringFunction;
import org.talegraph.table.CellText;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * An XML file. A path is XPath 1.0, in which the prefixes of names are ignored. The JDK finds the
 * records and Jaxen their values, since each of the two takes quadratic time for the other job.
 */
final class XmlTree implements RecordTree {
  private static final Pattern PREFIX =
      Pattern.compile("'[^']*'|\"[^\"]*\"|(?<![\\w.-])(?<prefix>[\\p{L}_][\\w.-]*+|\\*):(?!:)");

  /** At the start of a path these would reach into the other records, which may be restricted. */
  private static final Pattern FROM_THE_TOP =
      Pattern.compile("'[^']*'|\"[^\"]*\"|(?<before>^|[(|,\\[=]\\s*)//");

  /** Without Jaxen's extensions, one of which fetches documents. */
  private static final XPathFunctionContext FUNCTIONS = new XPathFunctionContext(false);

  private final Document document;
  private final Map<String, Optional<DOMXPath>> compiled = new HashMap<>();

  XmlTree(Document document) {
    this.document = document;
  }

  @Override
  public List<Item> recordsAt(String path) {
    try {
      NodeList found =
          (NodeList)
              XPathFactory.newDefaultInstance()
                  .newXPath()
                  .evaluate(withoutPrefixes(path), document, XPathConstants.NODESET);
      return IntStream.range(0, found.getLength())
          .mapToObj(found::item)
          .filter(Element.class::isInstance)
          .<Item>map(node -> new XmlItem((Element) node))
          .toList();
    } catch (XPathExpressionException notForXml) {
      return List.of();
    }
  }

  /** The outermost repeated elements that have parts and hold most of the file; else the root. */
  @Override
  public String likelyRecords() {
    Element root = document.getDocumentElement();
    if (root.getTagName().equals("OAI-PMH")) {
      return "/OAI-PMH/*/record[not(header/@status = 'deleted')]";
    }
    String path = "/" + root.getTagName();
    for (Element parent = root; parent != null; ) {
      long whole = weight(parent);
      List<Element> bulk =
          XmlText.elements(parent)
              .collect(Collectors.groupingBy(Element::getTagName))
              .values()
              .stream()
              .filter(same -> same.stream().mapToLong(XmlTree::weight).sum() * 2 > whole)
              .findFirst()
              .orElse(List.of());
      parent = bulk.size() == 1 ? bulk.getFirst() : null;
      path += bulk.isEmpty() ? "" : "/" + bulk.getFirst().getTagName();
      if (bulk.size() > 1
          && !XmlText.hasOwnText(bulk.getFirst())
          && new XmlItem(bulk.getFirst()).children().size() > 1) {
        return path;
      }
    }
    return "/" + root.getTagName();
  }

  private static long weight(Element element) {
    return 1 + XmlText.elements(element).mapToLong(XmlTree::weight).sum();
  }

  private static String withoutPrefixes(String path) {
    return PREFIX
        .matcher(path)
        .replaceAll(
            match ->
                switch (match.group("prefix")) {
                  case null -> "$0";
                  case "xml" -> XmlParser.XML_PREFIX;
                  default -> "";
                });
  }

  private static Optional<DOMXPath> compile(String path) {
    try {
      DOMXPath xpath =
          new DOMXPath(
              FROM_THE_TOP
                  .matcher(withoutPrefixes(path))
                  .replaceAll(match -> match.group("before") == null ? "$0" : "${before}.//"));
      xpath.setFunctionContext(FUNCTIONS);
      return Optional.of(xpath);
    } catch (JaxenException notForXml) {
      return Optional.empty();
    }
  }

  private final class XmlItem implements Item {
    private final Element record;

    XmlItem(Element record) {
      this.record = record;
    }

    @Override
    public List<String> valuesAt(String path) {
      Optional<DOMXPath> xpath = compiled.computeIfAbsent(path, XmlTree::compile);
      try {
        List<?> found = xpath.isPresent() ? xpath.get().selectNodes(record) : List.of();
        return found.stream()
            .map(
                value ->
                    CellText.clean(
                        value instanceof Element element
                            ? XmlText.of(element)
                            : StringFunction.evaluate(value, DocumentNavigator.getInstance())))
            .toList();
      } catch (JaxenException | JaxenRuntimeException unknownFunction) {
        return List.of();
      }
    }

    @Override
    public Collection<String> children() {
      return Stream.concat(attributes(record), XmlText.elements(record).map(Element::getTagName))
          .distinct()
          .toList();
    }

    @Override
    public Collection<String> leaves() {
      return leavesOf(record).toList();
    }

    private static Stream<String> leavesOf(Element parent) {
      return Stream.concat(
          attributes(parent),
          XmlText.elements(parent)
              .flatMap(
                  child -> {
                    String name = child.getTagName();
                    return isText(child)
                        ? Stream.concat(
                            Stream.of(name), attributes(child).map(path -> name + "/" + path))
                        : leavesOf(child).map(path -> name + "/" + path);
                  }));
    }

    /** Whether it has text of its own, or is made of lines. */
    private static boolean isText(Element element) {
      List<String> lines =
          XmlText.elements(element).filter(XmlText::hasOwnText).map(Element::getTagName).toList();
      return XmlText.hasOwnText(element) || (lines.size() > 1 && Set.copyOf(lines).size() == 1);
    }

    private static Stream<String> attributes(Element element) {
      return IntStream.range(0, element.getAttributes().getLength())
          .mapToObj(element.getAttributes()::item)
          .map(Node::getNodeName)
          .map(name -> "@" + name.replace(XmlParser.XML_PREFIX, "xml:"));
    }
  }
}
