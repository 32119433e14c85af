package org.talegraph.sparql;

import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** A named graph that lives outside the releases and can change, such as classifier results. */
public interface SideGraph {
  Node name();

  /** A number that grows with every change: after readers see it, before it is acknowledged. */
  long version();

  /** Runs {@code reader} on this thread over one consistent state of the graph. */
  <T> T read(Function<Graph, T> reader);
}
