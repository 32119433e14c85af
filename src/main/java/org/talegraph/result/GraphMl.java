package org.talegraph.result;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;

/** An edge list as GraphML. A row that lacks one end gives a node alone. */
final class GraphMl {

  private final EdgeList edges;
  private final List<Var> edgeColumns;
  private final List<Binding> rows;
  private final Map<Node, String> nodeIds = new HashMap<>();

  GraphMl(EdgeList edges, RowSet rows) {
    this.edges = edges;
    this.edgeColumns =
        rows.getResultVars().stream().filter(v -> !edges.describesNode(v.getVarName())).toList();
    this.rows = rows.stream().toList();
  }

  void write(OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      start(xml, "graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
      key(xml, "node", "iri", "string");
      key(xml, "node", "label", "string");
      for (Var column : edgeColumns) {
        key(xml, "edge", column.getVarName(), type(column));
      }
      start(xml, "graph", "edgedefault", edges.directed() ? "directed" : "undirected");
      for (Binding row : rows) {
        node(xml, row, edges.source(), edges.sourceLabel());
        node(xml, row, edges.target(), edges.targetLabel());
      }
      for (Binding row : rows) {
        edge(xml, row);
      }
      xml.writeEndDocument();
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private void node(XMLStreamWriter xml, Binding row, String column, Optional<String> labelColumn)
      throws XMLStreamException {
    Node node = row.get(column);
    if (node == null || nodeIds.containsKey(node)) {
      return;
    }
    // GraphML's ids cannot hold a slash, so the IRI is an attribute.
    String id = "n" + nodeIds.size();
    nodeIds.put(node, id);
    start(xml, "node", "id", id);
    if (node.isURI()) {
      data(xml, "node.iri", node);
    }
    data(xml, "node.label", labelColumn.map(row::get).orElse(node));
    xml.writeEndElement();
  }

  private void edge(XMLStreamWriter xml, Binding row) throws XMLStreamException {
    String source = nodeIds.get(row.get(edges.source()));
    String target = nodeIds.get(row.get(edges.target()));
    if (source == null || target == null) {
      return;
    }
    start(xml, "edge", "source", source, "target", target);
    for (Var column : edgeColumns) {
      if (row.contains(column)) {
        data(xml, "edge." + column.getVarName(), row.get(column));
      }
    }
    xml.writeEndElement();
  }

  private String type(Var column) {
    List<Object> values =
        rows.stream().map(row -> PlainValue.of(row.get(column))).filter(Objects::nonNull).toList();
    if (values.isEmpty() || !values.stream().allMatch(Number.class::isInstance)) {
      return "string";
    }
    return values.stream().allMatch(BigInteger.class::isInstance) ? "long" : "double";
  }

  private static void key(XMLStreamWriter xml, String owner, String name, String type)
      throws XMLStreamException {
    start(xml, "key", "id", owner + "." + name, "for", owner, "attr.name", name, "attr.type", type);
    xml.writeEndElement();
  }

  private static void data(XMLStreamWriter xml, String key, Node value) throws XMLStreamException {
    xml.writeStartElement("data");
    xml.writeAttribute("key", key);
    xml.writeCharacters(XmlCharacters.legal(PlainValue.text(value)));
    xml.writeEndElement();
  }

  private static void start(XMLStreamWriter xml, String element, String... namesAndValues)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      xml.writeAttribute(namesAndValues[i], namesAndValues[i + 1]);
    }
  }
}
