package org.talegraph.guard;

import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.exec.RowSet;

/** What a query gives. */
public sealed interface Result {
  /** The rows of a SELECT, computed as they are read. */
  record Rows(RowSet rows) implements Result {}

  /** The answer to an ASK. */
  record Truth(boolean value) implements Result {}

  /** The graph of a CONSTRUCT or DESCRIBE. */
  record Triples(Graph graph) implements Result {}
}
