package org.talegraph.engine.plan;

import java.util.function.Function;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/**
 * Rows that depend on no others, such as those of a subquery. As a step it is the first of its
 * pipeline, and keeps their order.
 */
public record Source(Uses uses, Function<Slots, Rows> rows) implements Step {
  /** The variables are those that the rows have. */
  public Source(Slots certain, Slots others, Function<Slots, Rows> rows) {
    this(new Uses(certain, others.minus(certain), Slots.NONE, true), rows);
  }

  /** The rows of a pipeline that nothing flows into. */
  public static Source of(Pipeline pipeline) {
    return new Source(
        pipeline.uses().joins(),
        pipeline.uses().sets(),
        wanted -> pipeline.open(Rows.of(Batch.UNIT), wanted));
  }

  /** Rows with the same variables, made of these. */
  public Source changed(Function<Slots, Rows> change) {
    return new Source(uses, change);
  }

  public Rows open(Slots wanted) {
    return Rows.later(() -> rows.apply(wanted));
  }

  @Override
  public Rows open(Rows unit, Slots wanted) {
    return open(wanted);
  }
}
