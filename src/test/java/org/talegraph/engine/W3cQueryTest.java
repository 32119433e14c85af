package org.talegraph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.RealData;
import org.talegraph.config.Configuration;
import org.talegraph.guard.Guard;
import org.talegraph.guard.Result;
import org.talegraph.guard.limit.QueryLimits;

/**
 * The W3C's evaluation tests that need no named graph: the engine must answer as Jena does on TDB2.
 */
class W3cQueryTest {
  private static final String CASES =
      """
      PREFIX mf: <http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#>
      PREFIX qt: <http://www.w3.org/2001/sw/DataAccess/tests/test-query#>
      SELECT ?query ?data {
        ?test a mf:QueryEvaluationTest ; mf:action ?action .
        ?action qt:query ?query .
        OPTIONAL { ?action qt:data ?data }
        FILTER NOT EXISTS { ?action qt:graphData [] }
      }
      ORDER BY ?test
      """;

  private final Guard guard = new Guard(QueryLimits.of(Configuration.packed()));

  @AfterEach
  void stop() {
    guard.close();
  }

  @Test
  void everyTestGetsJenasAnswer(@TempDir Path folder) throws IOException {
    List<Binding> cases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(RealData.path("w3c-sparql"))) {
      files
          .filter(file -> file.endsWith("manifest.ttl"))
          .sorted()
          .forEach(
              file ->
                  cases.addAll(
                      Stored.rows(
                          QueryExec.graph(RDFParser.source(file).toGraph())
                              .query(CASES)
                              .select())));
    }
    List<String> failed = new ArrayList<>();
    for (Binding test : cases) {
      Graph data =
          test.contains("data")
              ? RDFParser.source(test.get("data").getURI()).checking(false).toGraph()
              : GraphFactory.createDefaultGraph();
      if (!agrees(() -> QueryFactory.read(test.get("query").getURI()), new Stored(data, folder))) {
        failed.add(test.get("query").getURI());
      }
    }
    System.out.printf("%d W3C tests, %d with a fallback%n", cases.size(), guard.fallbacks());

    assertThat(failed).isEmpty();
    assertThat(cases).hasSizeGreaterThan(400);
    assertThat(guard.fallbacks()).isLessThan(10);
  }

  private boolean agrees(Supplier<Query> parsed, Stored stored) {
    Query query = parsed.get();
    return stored.run(
        guard,
        true,
        parsed,
        Duration.ofSeconds(20),
        result ->
            switch (result) {
              case Result.Truth(boolean value) ->
                  QueryExec.dataset(stored.tdb()).query(query).ask() == value;
              case Result.Triples(Graph graph) ->
                  QueryExec.dataset(stored.tdb()).query(query).construct().isIsomorphicWith(graph);
              case Result.Rows(RowSet rows) ->
                  agree(rows, QueryExec.dataset(stored.tdb()).query(query).select(), query);
            });
  }

  private static boolean agree(RowSet ours, RowSet jenas, Query query) {

    RowSet left = RowSetStream.create(ours.getResultVars(), Stored.rows(ours).iterator());
    RowSet right = RowSetStream.create(jenas.getResultVars(), Stored.rows(jenas).iterator());
    // REDUCED may keep any number of duplicates.
    if (query.isReduced()) {
      return new HashSet<>(Stored.rows(left)).equals(new HashSet<>(Stored.rows(right)));
    }
    return query.hasOrderBy()
        ? ResultsCompare.equalsByTermAndOrder(left, right)
        : ResultsCompare.equalsByTerm(left, right);
  }
}
