package org.talegraph.guard;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.engine.iterator.QueryIter1;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/**
 * {@code ORDER BY} in ARQ's order. Unlike ARQ's sort it can be stopped, and it works out each row's
 * keys once instead of at every comparison.
 */
final class SortedRows extends QueryIter1 {
  private static final int KEY_BYTES = 32;

  private record Keyed(Binding row, List<@Nullable NodeValue> keys) {}

  private final List<SortCondition> conditions;
  private final Budget budget;
  private final Holding holding;
  private @Nullable Iterator<Keyed> sorted;

  SortedRows(
      QueryIterator input,
      List<SortCondition> conditions,
      ExecutionContext context,
      Budget budget,
      Holding holding) {
    super(holding.keep(input), context);
    this.conditions = conditions;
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
      getInput().forEachRemaining(row -> rows.add(keyed(row)));
      rows.sort(this::compare);
      sorted = rows.iterator();
    }
    return sorted;
  }

  private Keyed keyed(Binding row) {
    List<@Nullable NodeValue> keys = new ArrayList<>(conditions.size());
    for (SortCondition condition : conditions) {
      NodeValue key = ExprLib.evalOrNull(condition.expression, row, getExecContext());
      if (key != null && condition.expression.isFunction()) {
        holding.add(Bounded.length(key) * Character.BYTES);
      }
      keys.add(key);
    }
    holding.add((long) KEY_BYTES * keys.size());
    return new Keyed(row, keys);
  }

  private int compare(Keyed first, Keyed second) {
    budget.check();
    for (int i = 0; i < conditions.size(); i++) {
      int order = BindingComparator.compareNodesRaw(first.keys.get(i), second.keys.get(i));
      if (order != 0) {
        return conditions.get(i).direction == Query.ORDER_DESCENDING ? -order : order;
      }
    }
    return BindingComparator.compareBindingsSyntactic(first.row, second.row);
  }
}
