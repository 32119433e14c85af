package org.talegraph.classification.run;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;
import org.talegraph.vocabulary.Rdf;

/** A node in a graph, to read and to describe. Writing a null or blank value does nothing. */
public record Entity(Graph graph, Node node) {

  public static List<Entity> allOf(Graph graph, Node type) {
    return new Entity(graph, type).referrers(Rdf.TYPE);
  }

  public Entity at(Node other) {
    return new Entity(graph, other);
  }

  public Entity at(String iri) {
    return at(NodeFactory.createURI(iri));
  }

  /** The node whose IRI continues this one's. */
  public Entity below(String path) {
    return node.isURI() ? at(node.getURI() + "/" + path) : at(NodeFactory.createBlankNode());
  }

  public boolean is(Node type) {
    return graph.contains(node, Rdf.TYPE, type);
  }

  public boolean has(Node property) {
    return graph.contains(node, property, Node.ANY);
  }

  public List<Triple> statements() {
    return graph.find(node, Node.ANY, Node.ANY).toList();
  }

  public List<Node> values(Node property) {
    return G.listSP(graph, node, property).stream()
        .sorted(Comparator.comparing(Node::toString))
        .toList();
  }

  public Optional<Node> value(Node property) {
    return values(property).stream().findFirst();
  }

  public List<Entity> links(Node property) {
    return values(property).stream().filter(value -> !value.isLiteral()).map(this::at).toList();
  }

  public Optional<Entity> link(Node property) {
    return links(property).stream().findFirst();
  }

  public List<Entity> referrers(Node property) {
    return G.listPO(graph, property, node).stream()
        .sorted(Comparator.comparing(Node::toString))
        .map(this::at)
        .toList();
  }

  public Optional<String> text(Node property) {
    return value(property).filter(Node::isLiteral).map(Node::getLiteralLexicalForm);
  }

  /** A number that has been repaired, or stored. */
  public Optional<BigDecimal> decimal(Node property) {
    return text(property).map(BigDecimal::new).map(BigDecimal::stripTrailingZeros);
  }

  public Optional<Integer> integer(Node property) {
    return text(property).map(Integer::valueOf);
  }

  public Entity a(Node... types) {
    for (Node type : types) {
      add(Rdf.TYPE, type);
    }
    return this;
  }

  public Entity add(Node property, @Nullable Node value) {
    if (value != null) {
      graph.add(node, property, value);
    }
    return this;
  }

  public Entity addText(Node property, @Nullable String text) {
    return text == null || text.isBlank()
        ? this
        : add(property, NodeFactory.createLiteralString(text));
  }

  public Entity addIri(Node property, @Nullable String iri) {
    return iri == null || iri.isBlank() ? this : add(property, NodeFactory.createURI(iri));
  }

  public Entity addIfAbsent(Node property, @Nullable Node value) {
    return has(property) ? this : add(property, value);
  }

  public Entity addTextIfAbsent(Node property, @Nullable String text) {
    return has(property) ? this : addText(property, text);
  }

  public Entity remove(Node property) {
    values(property).forEach(value -> graph.delete(node, property, value));
    return this;
  }

  /** Gives this node's place in every triple to {@code other}. */
  public void rename(Node other) {
    for (Triple triple : statements()) {
      graph.delete(triple);
      graph.add(other, triple.getPredicate(), triple.getObject());
    }
    for (Triple triple : graph.find(Node.ANY, Node.ANY, node).toList()) {
      graph.delete(triple);
      graph.add(triple.getSubject(), triple.getPredicate(), other);
    }
  }
}
