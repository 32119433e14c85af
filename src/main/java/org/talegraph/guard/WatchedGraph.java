package org.talegraph.guard;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.graph.GraphWrapper;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.talegraph.guard.limit.Bounded;
import org.talegraph.guard.limit.Budget;

/** A graph whose reads end when the query is stopped, and whose additions count as its memory. */
final class WatchedGraph extends GraphWrapper {
  private static final int TRIPLE_BYTES = 200;

  private final Budget budget;

  WatchedGraph(Graph graph, Budget budget) {
    super(graph);
    this.budget = budget;
  }

  @Override
  public ExtendedIterator<Triple> find(Node subject, Node predicate, Node object) {
    budget.check();
    return super.find(subject, predicate, object);
  }

  @Override
  public void add(Triple triple) {
    budget.check();
    int before = size();
    super.add(triple);
    if (size() > before) {
      budget.hold(TRIPLE_BYTES + Bounded.length(triple.getObject()));
    }
  }
}
