package org.talegraph.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.jspecify.annotations.Nullable;

/**
 * The order of {@code ORDER BY}: ARQ's, over the {@linkplain Moments#sortKey keys} of the values.
 */
public record RowOrder(List<SortCondition> conditions, FunctionEnv env)
    implements Comparator<RowOrder.Keyed> {
  /** A row with its keys, which are worked out once and not at every comparison. */
  public record Keyed(Binding row, List<@Nullable NodeValue> keys) {}

  public Keyed keyed(Binding row) {
    List<@Nullable NodeValue> keys = new ArrayList<>(conditions.size());
    conditions.forEach(
        condition -> keys.add(Moments.sortKey(ExprLib.evalOrNull(condition.expression, row, env))));
    return new Keyed(row, keys);
  }

  @Override
  public int compare(Keyed first, Keyed second) {
    for (int i = 0; i < conditions.size(); i++) {
      int order = BindingComparator.compareNodesRaw(first.keys.get(i), second.keys.get(i));
      if (order != 0) {
        return conditions.get(i).direction == Query.ORDER_DESCENDING ? -order : order;
      }
    }
    return BindingComparator.compareBindingsSyntactic(first.row, second.row);
  }
}
