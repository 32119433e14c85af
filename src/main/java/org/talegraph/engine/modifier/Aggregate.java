package org.talegraph.engine.modifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AggAvgDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCountDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcatDistinct;
import org.apache.jena.sparql.expr.aggregate.AggSumDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.talegraph.engine.expression.Evaluator;
import org.talegraph.engine.plan.Uncovered;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.Ints;
import org.talegraph.engine.row.RowBinding;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.engine.row.Tuples;

/**
 * One aggregate of a grouping. Counts, extremes and samples need only the numbers of terms; ARQ
 * adds and concatenates.
 */
public final class Aggregate {
  private static final Var ARGUMENT = Var.alloc("argument");
  private static final int ACCUMULATOR_BYTES = 120;

  private final Aggregator aggregator;
  private final boolean distinct;
  private final List<Evaluator> arguments;
  private final int slot;
  private final UnaryOperator<Aggregator> guard;
  private final Execution run;

  /**
   * Throws {@link Uncovered} for an aggregate that SPARQL does not define.
   *
   * @param arguments its expression or, for {@code COUNT(DISTINCT *)}, every variable
   * @param guard puts the query's limits into an aggregator that ARQ runs
   */
  public Aggregate(
      Aggregator aggregator,
      List<Evaluator> arguments,
      int slot,
      UnaryOperator<Aggregator> guard,
      Execution run) {
    if (!Set.of("COUNT", "SUM", "AVG", "MIN", "MAX", "SAMPLE", "GROUP_CONCAT")
        .contains(aggregator.getName())) {
      throw new Uncovered();
    }
    this.aggregator = aggregator;
    this.distinct =
        aggregator instanceof AggCountDistinct
            || aggregator instanceof AggCountVarDistinct
            || aggregator instanceof AggSumDistinct
            || aggregator instanceof AggAvgDistinct
            || aggregator instanceof AggGroupConcatDistinct;
    this.arguments = arguments;
    this.slot = slot;
    this.guard = guard;
    this.run = run;
  }

  int slot() {
    return slot;
  }

  List<Evaluator> arguments() {
    return arguments;
  }

  int ofNoRows() {
    return run.terms().id(guard.apply(aggregator).getValueEmpty());
  }

  /** The running value for every group. */
  final class Tally {
    private final Tuples seen = new Tuples(arguments.size() + 1, run.meter());
    private final Fold fold =
        switch (aggregator.getName()) {
          case "COUNT" -> new Count();
          case "MIN" -> new Choice(-1);
          case "MAX" -> new Choice(1);
          case "SAMPLE" -> new Choice(0);
          default -> new Accumulated();
        };

    /** Takes in rows, each into its group, of which there are {@code groupCount} by now. */
    void add(Batch rows, int[] groups, int groupCount) {
      int[][] columns = new int[arguments.size() + 1][];
      Arrays.setAll(columns, i -> i == 0 ? groups : arguments.get(i - 1).values(rows));
      int[] values = columns[columns.length - 1];
      if (distinct) {
        int[] fresh = seen.addNew(columns, rows.size());
        fold.add(
            Batch.pick(groups, fresh, fresh.length),
            Batch.pick(values, fresh, fresh.length),
            fresh.length,
            groupCount);
      } else {
        fold.add(groups, values, rows.size(), groupCount);
      }
    }

    /** The number of each group's value, or 0. */
    int[] finish(int groupCount) {
      seen.release();
      return IntStream.range(0, groupCount).map(fold::value).toArray();
    }
  }

  private interface Fold {
    void add(int[] groups, int[] values, int rows, int groupCount);

    int value(int group);
  }

  private final class Count implements Fold {
    private final boolean ofRows = aggregator.getExprList() == null;
    private long[] counts = new long[0];

    @Override
    public void add(int[] groups, int[] values, int rows, int groupCount) {
      if (groupCount > counts.length) {
        run.meter().hold(Long.BYTES * (2L * groupCount - counts.length));
        counts = Arrays.copyOf(counts, 2 * groupCount);
      }
      for (int row = 0; row < rows; row++) {
        counts[groups[row]] += ofRows || values[row] != 0 ? 1 : 0;
      }
    }

    @Override
    public int value(int group) {
      return run.terms().of(counts[group]);
    }
  }

  /**
   * Keeps one of the values: the least, the first or the greatest, by the sign of {@code
   * direction}.
   */
  private final class Choice implements Fold {
    /** As in ARQ, one error leaves a group without a least or greatest value. */
    private static final int FAILED = -1;

    private final Ints chosen = new Ints(run.meter());
    private final int direction;

    Choice(int direction) {
      this.direction = direction;
    }

    @Override
    public void add(int[] groups, int[] values, int rows, int groupCount) {
      chosen.resize(groupCount);
      int[] best = chosen.cells();
      for (int row = 0; row < rows; row++) {
        int held = best[groups[row]];
        if (values[row] == 0 && direction != 0) {
          best[groups[row]] = FAILED;
        } else if (held == 0 || (direction != 0 && held != FAILED && beats(values[row], held))) {
          best[groups[row]] = values[row];
        }
      }
    }

    @Override
    public int value(int group) {
      return Math.max(0, chosen.get(group));
    }

    /** Ties are broken as {@link Extreme} does. */
    private boolean beats(int value, int held) {
      RowTerms terms = run.terms();
      int order = terms.compare(value, held);
      if (order == 0 && value != held) {
        order = NodeValue.compareAlways(terms.value(value), terms.value(held));
      }
      return Integer.signum(order) == direction;
    }
  }

  private final class Accumulated implements Fold {
    private static final List<Var> NAMES = List.of(ARGUMENT);

    private final Aggregator guarded =
        guard.apply(aggregator.copy(new ExprList(RowBinding.reader(ARGUMENT))));
    private final List<Accumulator> accumulators = new ArrayList<>();

    @Override
    public void add(int[] groups, int[] values, int rows, int groupCount) {
      run.meter().hold((long) ACCUMULATOR_BYTES * (groupCount - accumulators.size()));
      while (accumulators.size() < groupCount) {
        accumulators.add(guarded.createAccumulator());
      }
      if (distinct) {
        run.meter().hold((long) ACCUMULATOR_BYTES * rows);
      }
      int[][] columns = {values};
      for (int row = 0; row < rows; row++) {
        run.meter().check();
        accumulators
            .get(groups[row])
            .accumulate(new RowBinding(NAMES, columns, row, run.terms()), run.env());
      }
    }

    @Override
    public int value(int group) {
      return run.terms().id(NodeValue.toNode(accumulators.get(group).getValue()));
    }
  }
}
