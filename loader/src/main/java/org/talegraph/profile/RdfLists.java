package org.talegraph.profile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;

/** Reads the lists of data that may be ill-formed. */
public final class RdfLists {
  private RdfLists() {}

  /** Empty unless the node starts a list that neither forks nor runs in a circle. */
  public static Optional<List<Node>> members(Graph graph, Node start) {
    List<Node> members = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node cell = start; !cell.equals(RDF.Nodes.nil); ) {
      List<Node> first = G.listSP(graph, cell, RDF.Nodes.first);
      List<Node> rest = G.listSP(graph, cell, RDF.Nodes.rest);
      if (first.size() != 1 || rest.size() != 1 || !seen.add(cell)) {
        return Optional.empty();
      }
      members.add(first.getFirst());
      cell = rest.getFirst();
    }
    return Optional.of(members);
  }
}
