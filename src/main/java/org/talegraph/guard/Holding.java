package org.talegraph.guard;

import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIteratorWrapper;
import org.talegraph.guard.limit.Bounded;
import org.talegraph.guard.limit.Budget;

/** The memory that one sort, join or grouping holds. The sizes are estimates, for TDB2's rows. */
final class Holding {
  private static final int ROW_BYTES = 200;
  private static final int CELL_BYTES = 100;

  private final Budget budget;
  private final Set<Var> computed;
  private long bytes;
  private long bytesPerRow;

  /** Only the values of {@code computed} variables are measured: reading others hits the disk. */
  Holding(Budget budget, Set<Var> computed) {
    this.budget = budget;
    this.computed = computed;
  }

  static long rowBytes(int cells) {
    return ROW_BYTES + (long) CELL_BYTES * cells;
  }

  void add(long more) {
    bytes += more;
    budget.hold(more);
  }

  void add(Binding row) {
    if (bytesPerRow == 0) {
      bytesPerRow = rowBytes(row.size());
    }
    add(bytesPerRow + computedBytes(row));
  }

  /** The same rows, each counted as held. */
  QueryIterator keep(QueryIterator rows) {
    return new QueryIteratorWrapper(rows) {

      @Override
      protected Binding moveToNextBinding() {
        Binding row = super.moveToNextBinding();
        add(row);
        return row;
      }
    };
  }

  /** The same rows; what was held is given back when they end. */
  QueryIterator releaseAfter(QueryIterator rows) {
    return new QueryIteratorWrapper(rows) {
      @Override
      protected void closeIterator() {
        super.closeIterator();
        add(-bytes);
      }
    };
  }

  private long computedBytes(Binding row) {
    long characters = 0;
    for (Var variable : computed) {
      Node value = row.get(variable);
      characters += value == null ? 0 : Bounded.length(value);
    }
    return characters * Character.BYTES;
  }
}
