package org.talegraph.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;
import org.talegraph.vocabulary.Rdf;

/**
 * Where Jena starts on a property shape, it checks the {@code sh:property} inside it on the focus
 * node, and not on the values. It is right when it comes from a node shape, so each such shape is
 * given one.
 */
final class NestedProperties {
  private static final List<Node> REFERENCES =
      List.of(SHACL.node, SHACL.not, SHACL.qualifiedValueShape, RDF.Nodes.first);

  private NestedProperties() {}

  /** Adds the node shapes, and returns the one for each property shape. */
  static Map<Node, Node> wrap(Graph shapes) {
    Map<Node, Node> wrappers = new HashMap<>();
    for (Node shape :
        shapes.find(Node.ANY, SHACL.property, Node.ANY).mapWith(Triple::getSubject).toSet()) {
      if (G.hasProperty(shapes, shape, SHACL.path)) {
        Node wrapper = NodeFactory.createBlankNode();
        for (Triple use :
            shapes
                .find(Node.ANY, Node.ANY, shape)
                .filterKeep(use -> REFERENCES.contains(use.getPredicate()))
                .toList()) {
          shapes.delete(use);
          shapes.add(use.getSubject(), use.getPredicate(), wrapper);
        }
        shapes.add(wrapper, Rdf.TYPE, SHACL.NodeShape);
        shapes.add(wrapper, SHACL.property, shape);
        wrappers.put(shape, wrapper);
      }
    }
    return wrappers;
  }
}
