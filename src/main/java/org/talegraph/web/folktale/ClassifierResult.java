package org.talegraph.web.folktale;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.talegraph.sparql.SideGraph;
import org.talegraph.web.resource.Archive;

public record ClassifierResult() {
  public static List<ClassifierResult> of(
      Archive archive, Optional<SideGraph> results, Node recording) {
    return List.of();
  }
}
