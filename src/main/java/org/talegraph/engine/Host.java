package org.talegraph.engine;

import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.talegraph.engine.row.Meter;

/** What the engine needs of the executor that calls it. */
public interface Host extends Meter {
  /** Has ARQ evaluate an operator. Its parts may come back to the engine. */
  QueryIterator leaveToArq(Op op, QueryIterator input);

  /** The same aggregate, keeping to the query's limits. */
  Aggregator guarded(Aggregator aggregator);
}
