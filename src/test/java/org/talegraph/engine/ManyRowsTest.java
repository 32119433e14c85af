package org.talegraph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.engine.binding.Binding;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Overlay;
import org.talegraph.guard.Guard;
import org.talegraph.guard.Result;
import org.talegraph.guard.limit.QueryLimits;

/** What only shows with more rows than one batch holds. */
class ManyRowsTest {
  private static final int RECORDS = 10_000;
  private static final Duration AMPLE = Duration.ofSeconds(20);
  private static final String ENDLESS = "?a ?b ?c . ?d ?e ?f . ?g ?h ?i";

  private static Guard guard;
  private static Stored stored;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    guard =
        new Guard(
            QueryLimits.of(Overlay.of(folder, Map.of(Overlay.LIMITS, "memory.query = 8 MB"))));
    String record = ":r%d :n %d ; :in :g%d ; :text 'Сказка %d %s'@ru ; :next :r%d .";
    String turtle =
        IntStream.range(0, RECORDS)
            .mapToObj(
                n ->
                    record.formatted(
                        n, n, n % 1500, n, "и ".repeat(200), n % 100 == 99 ? n - 99 : n + 1))
            .collect(Collectors.joining("\n", Inventions.PREFIXES, ""));
    stored = new Stored(RDFParser.fromString(turtle, Lang.TURTLE).toGraph(), folder);
  }

  @AfterAll
  static void stop() {
    guard.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT ?r { ?r :n ?n } ORDER BY DESC(?n) LIMIT 7 OFFSET 500",
        "SELECT ?r { ?r :in ?g } ORDER BY ?g LIMIT 20 OFFSET 4090",
        "SELECT DISTINCT ?g { ?r :in ?g ; :n ?n FILTER (?n > 8000) } ORDER BY DESC(STR(?g))",
        "SELECT (COUNT(*) AS ?all) (COUNT(?o) AS ?some) { ?r :in ?g OPTIONAL { ?o :in ?g FILTER (?g != :g7) } }",
        "SELECT (COUNT(*) AS ?all) (COUNT(?o) AS ?some) { ?r :n ?n OPTIONAL { ?o :in :g1, ?g . ?p :in :g2 FILTER (?n < 1000) } }",
        "SELECT (SUM(?n) AS ?sum) { ?r :n ?n FILTER (?n < 40) FILTER EXISTS { ?o :n ?m FILTER (?m = 300 * ?n) } }",
        "SELECT (SUM(?n) AS ?sum) { ?r :n ?n ; :in ?g MINUS { ?r :next/:in :g3 } FILTER NOT EXISTS { :r0 :next+ ?r } }",
        "SELECT ?g (MAX(?n) AS ?most) (COUNT(DISTINCT ?o) AS ?k) { ?r :in ?g ; :n ?n . ?o :in ?g } GROUP BY ?g ORDER BY ?most",
        "SELECT ?r { ?r :text ?t FILTER REGEX(?t, 'сказка 1.77 ', 'i') } ORDER BY ?r",
        "SELECT ?p (COUNT(*) AS ?k) { ?s ?p ?o } GROUP BY ?p ORDER BY ?p",
        "SELECT ?n ?g { { SELECT ?r ?n { ?r :n ?n } ORDER BY DESC(?n) LIMIT 5000 } OPTIONAL { ?r :in ?g FILTER (?g != :g9) } }"
      })
  void rowsAreThoseOfArqInTheSameOrder(String query) {
    assertThat(rows(query))
        .isNotEmpty()
        .isEqualTo(stored.plain(parsed(query), execution -> Stored.rows(execution.select())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT * { %s } LIMIT 3",
        "SELECT DISTINCT ?i { %s } LIMIT 3",
        "SELECT * { :r1 :n ?n OPTIONAL { %s } } LIMIT 3",
        "SELECT * { ?r :n ?n FILTER (?n < 3) FILTER EXISTS { %s } }"
      })
  void queryStopsOnceItHasEnough(String query) {
    assertThat(rows(query.formatted(ENDLESS))).hasSize(3);
  }

  /** The texts together are larger than the query's memory. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT ?r { ?r :text ?t BIND (UCASE(?t) AS ?u) FILTER CONTAINS(?u, 'СКАЗКА') }",
        "SELECT (MAX(?n) AS ?m) { ?r :text ?t BIND (UCASE(?t) AS ?u) BIND (STRLEN(?u) AS ?n) } GROUP BY ?r",
        "SELECT (UCASE(?t) AS ?u) { ?r :text ?t }"
      })
  void textThatIsComputedInPassingIsNotHeld(String query) {
    assertThat(rows(query)).hasSize(RECORDS);
  }

  @Test
  void pagesOfAnUnorderedQueryFitTogether() {
    String query =
        "SELECT * { ?r :n ?n { ?r :in ?x } UNION { ?r :next ?x } OPTIONAL { ?x :n ?m } }";
    List<Binding> pages =
        IntStream.range(0, 4)
            .mapToObj(page -> rows(query + " LIMIT 6000 OFFSET " + 6000 * page))
            .flatMap(List::stream)
            .toList();

    assertThat(pages).hasSize(2 * RECORDS).isEqualTo(rows(query));
  }

  private static List<Binding> rows(String query) {
    long before = guard.fallbacks();
    List<Binding> rows =
        stored.run(
            guard,
            true,
            () -> parsed(query),
            AMPLE,
            result -> Stored.rows(((Result.Rows) result).rows()));
    assertThat(guard.fallbacks()).isEqualTo(before);
    return rows;
  }

  private static Query parsed(String query) {
    return QueryFactory.create(Inventions.PREFIXES + query);
  }
}
