package org.talegraph.engine.join;

import java.util.List;
import java.util.Optional;
import org.apache.jena.atlas.iterator.Iter;
import org.talegraph.engine.plan.Estimate;
import org.talegraph.engine.plan.Pipeline;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Collected;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/** {@code UNION}: each batch flows through every branch. */
public final class UnionJoin implements Step {
  private final List<Pipeline> branches;
  private final Uses uses;
  private final Meter meter;

  public UnionJoin(List<Pipeline> branches, Meter meter) {
    this.branches = branches;
    this.uses = branches.stream().map(Pipeline::uses).reduce(Uses::or).orElseThrow();
    this.meter = meter;
  }

  @Override
  public Uses uses() {
    return uses;
  }

  @Override
  public Rows open(Rows input, Slots wanted) {
    return input.flatMap(
        rows ->
            Rows.concat(
                Iter.map(branches.iterator(), branch -> branch.open(Rows.of(rows), wanted))));
  }

  @Override
  public Optional<Estimate> estimate(Batch sample) {
    List<Estimate> each = branches.stream().map(branch -> branch.estimate(sample)).toList();
    return Optional.of(
        new Estimate(
            each.stream().mapToDouble(Estimate::growth).sum(),
            each.stream().mapToDouble(Estimate::cost).sum(),
            () -> {
              Collected all = new Collected(sample.slots().or(uses.writes()), meter);
              each.forEach(branch -> all.add(branch.sample().get()));
              return all.drain().sample(Estimate.SAMPLE_ROWS);
            }));
  }
}
