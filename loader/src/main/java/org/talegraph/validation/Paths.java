package org.talegraph.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;

/**
 * Follows SHACL paths by plain look-ups, where the SPARQL engine would be started for each node.
 */
final class Paths {
  private Paths() {}

  /** For a focus node, its distinct value nodes. */
  static Function<Node, Collection<Node>> values(Path path, Graph graph) {
    BiConsumer<Node, List<Node>> step = step(path, graph);
    boolean distinct = path instanceof P_Link;
    return focus -> {
      List<Node> values = new ArrayList<>(2);
      step.accept(focus, values);
      return distinct || values.size() < 2 ? values : new HashSet<>(values);
    };
  }

  private static BiConsumer<Node, List<Node>> step(Path path, Graph graph) {
    return switch (path) {
      case P_Link link ->
          (from, found) ->
              graph.find(from, link.getNode(), Node.ANY).forEach(t -> found.add(t.getObject()));
      case P_Inverse inverse when inverse.getSubPath() instanceof P_Link link ->
          (to, found) ->
              graph.find(Node.ANY, link.getNode(), to).forEach(t -> found.add(t.getSubject()));
      case P_Alt either -> step(either.getLeft(), graph).andThen(step(either.getRight(), graph));
      case P_Seq both -> {
        Function<Node, Collection<Node>> first = values(both.getLeft(), graph);
        BiConsumer<Node, List<Node>> second = step(both.getRight(), graph);
        yield (from, found) -> first.apply(from).forEach(middle -> second.accept(middle, found));
      }
      default -> (from, found) -> found.addAll(ShaclPaths.valueNodes(graph, from, path));
    };
  }
}
