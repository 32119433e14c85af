package org.talegraph.linkeddata;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * What a graph says about some resources: their own statements, those of the blank nodes and parts
 * that they lead to, and one page of the links to them.
 *
 * @param hasMore whether further links follow on the next page
 */
record Description(Graph triples, boolean hasMore) {
  static final int LINKS_PER_PAGE = 500;

  static Description of(Graph source, List<Node> resources, Collection<Node> parts, int page) {
    Graph triples = GraphMemFactory.createDefaultGraphSameTerm();
    Set<Node> seen = new HashSet<>(resources);
    Deque<Node> waiting = new ArrayDeque<>(resources);
    while (!waiting.isEmpty()) {
      for (Triple triple : source.find(waiting.remove(), Node.ANY, Node.ANY).toList()) {
        triples.add(triple);
        Node object = triple.getObject();
        boolean part = object.isURI() && parts.contains(triple.getPredicate());
        if ((object.isBlank() || part) && seen.add(object)) {
          waiting.add(object);
        }
      }
    }
    try (Stream<Triple> links = resources.stream().flatMap(r -> source.stream(null, null, r))) {
      List<Triple> listed =
          links.skip((page - 1L) * LINKS_PER_PAGE).limit(LINKS_PER_PAGE + 1L).toList();
      listed.stream().limit(LINKS_PER_PAGE).forEach(triples::add);
      return new Description(triples, listed.size() > LINKS_PER_PAGE);
    }
  }
}
