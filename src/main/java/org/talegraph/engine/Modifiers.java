package org.talegraph.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.OpDistinctReduced;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpList;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTopN;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggCountDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.talegraph.engine.expression.Evaluator;
import org.talegraph.engine.expression.Evaluators;
import org.talegraph.engine.modifier.Aggregate;
import org.talegraph.engine.modifier.Grouping;
import org.talegraph.engine.modifier.Sorting;
import org.talegraph.engine.modifier.Subsets;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.plan.Uncovered;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.Slots;

/** Turns the operators that look at all rows together into sources. */
record Modifiers(Scope scope, Evaluators evaluators, Host host, Execution run) {
  Source apply(Op1 op, Source rows) {
    return switch (op) {
      case OpGroup group -> group(group, rows);
      case OpDistinctReduced distinct ->
          Subsets.distinct(rows, Slots.of(named(rows).toArray()), host);
      case OpOrder order -> sort(order.getConditions(), Long.MAX_VALUE, rows);
      case OpTopN top -> sort(top.getConditions(), top.getLimit(), rows);
      case OpSlice slice ->
          Subsets.slice(
              rows,
              Math.max(0, slice.getStart()),
              slice.getLength() == Query.NOLIMIT ? Long.MAX_VALUE : slice.getLength());
      case OpList list -> rows;
      default -> throw new Uncovered();
    };
  }

  private Source sort(List<SortCondition> conditions, long limit, Source rows) {
    List<Sorting.Key> keys =
        conditions.stream()
            .map(
                condition ->
                    new Sorting.Key(
                        evaluators.value(condition.expression),
                        condition.direction == Query.ORDER_DESCENDING,
                        scope.freshSlot()))
            .toList();
    int[] byName =
        scope.variablesOf(rows.uses().writes()).values().stream()
            .mapToInt(Integer::intValue)
            .toArray();
    return new Sorting(keys, byName, limit, run).of(rows);
  }

  private Source group(OpGroup group, Source rows) {
    VarExprList by = group.getGroupVars();
    List<Grouping.Key> keys = new ArrayList<>();
    by.forEachVarExpr(
        (variable, expr) ->
            keys.add(
                new Grouping.Key(
                    evaluators.value(expr == null ? new ExprVar(variable) : expr),
                    scope.slot(variable))));
    List<Aggregate> aggregates =
        group.getAggregators().stream()
            .map(
                aggregate ->
                    new Aggregate(
                        aggregate.getAggregator(),
                        arguments(aggregate.getAggregator(), rows),
                        scope.slot(aggregate.getVar()),
                        host::guarded,
                        run))
            .toList();
    Slots plain =
        scope.slots(by.getVars().stream().filter(variable -> !by.hasExpr(variable)).toList());
    return new Grouping(keys, aggregates, host).of(rows, plain.and(rows.uses().joins()));
  }

  private List<Evaluator> arguments(Aggregator aggregator, Source rows) {
    if (aggregator instanceof AggCountDistinct) {
      return named(rows).mapToObj(Evaluator::column).toList();
    }
    ExprList expressions = aggregator.getExprList();
    return expressions == null
        ? List.of()
        : expressions.getList().stream().map(evaluators::value).toList();
  }

  /** Blank nodes, and the middles of paths, do not make rows distinct. */
  private IntStream named(Source rows) {
    return scope.variablesOf(rows.uses().writes()).entrySet().stream()
        .filter(variable -> Var.isNamedVar(variable.getKey()))
        .mapToInt(Map.Entry::getValue);
  }
}
