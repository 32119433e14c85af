package org.talegraph.engine.expression;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.talegraph.engine.join.TableLookup;
import org.talegraph.engine.plan.Estimate;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/** Keeps the rows for which a condition is true. */
public record Filter(Evaluator condition, Execution run) implements Step {
  /** {@code MINUS}, on the variables that both sides have. */
  public static Filter minus(Source right, Slots shared, Execution run) {
    Function<Batch, IntPredicate> exclusion = TableLookup.excluding(right, shared, run.meter());
    Function<Batch, int[]> kept =
        rows -> {
          IntPredicate excluded = exclusion.apply(rows);
          return IntStream.range(0, rows.size())
              .map(row -> run.terms().of(!excluded.test(row)))
              .toArray();
        };
    return new Filter(Evaluator.of(Uses.reading(shared, false), 2, kept), run);
  }

  @Override
  public Uses uses() {
    return condition.uses();
  }

  @Override
  public Rows open(Rows input, Slots wanted) {
    return input.map(rows -> passing(rows, wanted));
  }

  @Override
  public Optional<Estimate> estimate(Batch sample) {
    return Optional.of(Estimate.of(sample, passing(sample, sample.slots()), condition.cost()));
  }

  private Batch passing(Batch rows, Slots wanted) {
    run.meter().check();
    return rows.only(wanted).where(condition.values(rows), run.terms().of(true));
  }
}
