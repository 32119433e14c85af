package org.talegraph.guard;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingProjectNamed;
import org.apache.jena.sparql.engine.iterator.QueryIter1;
import org.apache.jena.sparql.engine.iterator.QueryIterConvert;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.talegraph.guard.limit.Bounded;
import org.talegraph.guard.limit.Budget;
import org.talegraph.order.RowOrder;
import org.talegraph.order.RowOrder.Keyed;

/** {@code ORDER BY}. Unlike ARQ's sort it can be stopped, and it counts what it holds. */
final class SortedRows extends QueryIter1 {
  private static final int KEY_BYTES = 32;

  private final RowOrder order;
  private final long limit;
  private final boolean distinct;
  private final Set<Binding> kept = new HashSet<>();
  private final Budget budget;
  private final Holding holding;
  private @Nullable Iterator<Keyed> sorted;

  /** Only the first {@code limit} rows are kept. */
  SortedRows(
      QueryIterator input,
      List<SortCondition> conditions,
      long limit,
      boolean distinct,
      ExecutionContext context,
      Budget budget,
      Holding holding) {
    // Blank nodes in a pattern do not make rows distinct.
    super(
        distinct ? new QueryIterConvert(input, BindingProjectNamed::new, context) : input, context);
    this.order = new RowOrder(conditions, context);
    this.limit = limit;
    this.distinct = distinct;
    this.budget = budget;
    this.holding = holding;
  }

  @Override
  protected boolean hasNextBinding() {
    return sorted().hasNext();
  }

  @Override
  protected Binding moveToNextBinding() {
    return sorted().next().row();
  }

  @Override
  protected void requestSubCancel() {}

  @Override
  protected void closeSubIterator() {
    sorted = List.<Keyed>of().iterator();
  }

  private Iterator<Keyed> sorted() {
    if (sorted == null) {
      List<Keyed> rows = new ArrayList<>();
      while (rows.size() < limit && getInput().hasNext()) {
        Binding row = getInput().next();
        if (isNew(row)) {
          rows.add(counted(order.keyed(row)));
        }
      }
      if (limit > 0 && getInput().hasNext()) {
        keepBest(rows);
      }
      rows.sort(this::compare);
      sorted = rows.iterator();
    }
    return sorted;
  }

  private void keepBest(List<Keyed> rows) {
    PriorityQueue<Keyed> lastFirst = new PriorityQueue<>((one, other) -> compare(other, one));
    lastFirst.addAll(rows);
    getInput()
        .forEachRemaining(
            row -> {
              Keyed keyed = order.keyed(row);
              if (compare(keyed, lastFirst.element()) < 0 && isNew(row)) {
                Keyed last = lastFirst.remove();
                if (distinct) {
                  kept.remove(last.row());
                }
                lastFirst.add(keyed);
              }
            });
    rows.clear();
    rows.addAll(lastFirst);
  }

  private boolean isNew(Binding row) {
    return !distinct || kept.add(row);
  }

  private Keyed counted(Keyed keyed) {
    holding.add(keyed.row());
    for (int i = 0; i < keyed.keys().size(); i++) {
      NodeValue key = keyed.keys().get(i);
      holding.add(
          KEY_BYTES
              + (key != null && order.conditions().get(i).expression.isFunction()
                  ? Bounded.length(key) * Character.BYTES
                  : 0));
    }
    return keyed;
  }

  private int compare(Keyed first, Keyed second) {
    budget.check();
    return order.compare(first, second);
  }
}
