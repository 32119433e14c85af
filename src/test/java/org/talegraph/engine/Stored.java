package org.talegraph.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.optimizer.reorder.ReorderLib;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.tdb2.store.TDB2StorageBuilder;
import org.talegraph.dump.SortedGraph;
import org.talegraph.guard.Guard;
import org.talegraph.guard.MagicPredicates;
import org.talegraph.guard.Result;
import org.talegraph.guard.Target;
import org.talegraph.triples.TripleIndex;
import org.talegraph.vocabulary.Rdf;

/** A graph as a release stores it: in TDB2, and in the engine's index. */
public final class Stored {
  /** TDB2's own ordering of patterns fails where a literal has come to stand for a predicate. */
  private final DatasetGraph tdb =
      TDB2StorageBuilder.build(Location.mem(), null, ReorderLib.identity());

  private final TripleIndex index;

  public Stored(Graph graph, Path folder) throws IOException {
    // TDB2 takes its first term for equal to 0 and to false, so that is one which no triple has.
    tdb.executeWrite(
        () -> {
          tdb.getDefaultGraph().add(Rdf.TYPE, Rdf.TYPE, Rdf.TYPE);
          tdb.getDefaultGraph().delete(Rdf.TYPE, Rdf.TYPE, Rdf.TYPE);
          graph.find().forEach(tdb.getDefaultGraph()::add);
        });
    Path own = Files.createTempDirectory(folder, "index");
    TripleIndex.write(SortedGraph.of(graph), own);
    index = TripleIndex.open(own);
  }

  public <T> T run(
      Guard guard,
      boolean withEngine,
      Supplier<Query> query,
      Duration time,
      Function<Result, T> reader) {
    Target target =
        new Target(
            tdb, Optional.of(index).filter(any -> withEngine), MagicPredicates.WITHOUT_INDEX);
    return tdb.calculateRead(
        () -> guard.run(query, UnaryOperator.identity(), target, time, reader));
  }

  DatasetGraph tdb() {
    return tdb;
  }

  /** Jena's own answer, with none of our code. */
  public <T> T plain(Query query, Function<QueryExec, T> reader) {
    return tdb.calculateRead(
        () -> {
          try (QueryExec execution = QueryExec.dataset(tdb).query(query).build()) {
            return reader.apply(execution);
          }
        });
  }

  /** Copies that outlive the transaction. */
  public static List<Binding> rows(RowSet rows) {
    return rows.stream()
        .map(
            row -> {
              BindingBuilder copy = Binding.builder();
              rows.getResultVars().stream()
                  .filter(row::contains)
                  .forEach(name -> copy.add(name, row.get(name)));
              return copy.build();
            })
        .toList();
  }
}
