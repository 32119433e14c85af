package org.talegraph.sparql;

import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphMapLink;
import org.apache.jena.sparql.graph.GraphWrapper;
import org.apache.jena.system.Txn;
import org.talegraph.config.Configuration;
import org.talegraph.guard.Guard;
import org.talegraph.guard.MagicPredicates;
import org.talegraph.guard.Result;
import org.talegraph.guard.Target;
import org.talegraph.guard.limit.QueryLimits;
import org.talegraph.store.OpenRelease;
import org.talegraph.triples.TripleIndex;

/** Puts questions to releases, within the limits. */
public final class QueryRunner implements AutoCloseable {
  private final Guard guard;
  private final boolean usesEngine;
  private final Function<OpenRelease, Optional<SideGraph>> sideGraphs;

  /** {@code sideGraphs} gives the graph that stands beside a release while it is current. */
  public QueryRunner(
      Configuration configuration, Function<OpenRelease, Optional<SideGraph>> sideGraphs) {
    this.guard = new Guard(QueryLimits.of(configuration));
    this.usesEngine = configuration.settings("server").flag("engine");
    this.sideGraphs = sideGraphs;
  }

  public QueryLimits limits() {
    return guard.limits();
  }

  /** How many queries had a part that the engine left to ARQ. */
  public long fallbacks() {
    return guard.fallbacks();
  }

  /** The side graph, for a query that names graphs. No other could see it. */
  public Optional<SideGraph> sideGraph(OpenRelease release, boolean namesGraphs) {
    return namesGraphs ? sideGraphs.apply(release) : Optional.empty();
  }

  /** Gives the result to {@code reader}, which must be done with it when it returns. */
  public <T> T run(Question question, Function<Result, T> reader) {
    DatasetGraph release = question.release().dataset();
    Optional<TripleIndex> index = usesEngine ? question.release().triples() : Optional.empty();
    Function<DatasetGraph, T> ask =
        dataset ->
            guard.run(
                question.query(),
                question.binder(),
                new Target(dataset, index, new MagicPredicates(new TextSearch(question.release()))),
                question.time().orElse(limits().time()),
                reader);
    return Txn.calculateRead(
        release,
        () ->
            question.side().isEmpty()
                ? ask.apply(release)
                : withSideGraph(release, question.side().get(), ask));
  }

  @Override
  public void close() {
    guard.close();
  }

  private static <T> T withSideGraph(
      DatasetGraph release, SideGraph side, Function<DatasetGraph, T> ask) {
    return side.read(
        graph -> {
          DatasetGraph both = new DatasetGraphMapLink(release.getDefaultGraph());
          // Seen as TDB2, the graph would be searched with the node numbers of the other database.
          Graph opaque = new GraphWrapper(graph);
          both.addGraph(side.name(), opaque);
          return ask.apply(both);
        });
  }
}
