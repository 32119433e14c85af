package org.talegraph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.graph.NodeTransform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.config.Configuration;
import org.talegraph.guard.Guard;
import org.talegraph.guard.Result;
import org.talegraph.guard.limit.QueryLimits;
import org.talegraph.triples.TermIndex;

/**
 * {@code -Dengine.queries=100000} makes the long run, and {@code -Dengine.seed} chooses other
 * queries.
 */
class EngineAgreesWithArqTest {
  private static final int QUERIES = Integer.getInteger("engine.queries", 3000);
  private static final long SEED = Long.getLong("engine.seed", 0);
  private static final int PER_GRAPH = 100;
  private static final Duration AMPLE = Duration.ofSeconds(20);

  /** Where Talegraph corrects Jena, on both paths. */
  private static final Pattern CORRECTED =
      Pattern.compile(
          "\\{ SELECT|\\|\\|| IN |MINUS|GROUP_CONCAT\\(DISTINCT|^SELECT DISTINCT \\*.*LIMIT");

  private enum Outcome {
    SAME,

    /** The engine agrees with our own use of ARQ instead. */
    JENA_IS_CORRECTED,

    /**
     * A query's own 01 comes back from a pattern of TDB2 as 1, unless a hash join then copies it.
     */
    SAME_BUT_FOR_SPELLING,
    JENA_FAILS
  }

  private final Guard guard = new Guard(QueryLimits.of(Configuration.packed()));
  private final List<String> disagreements = new ArrayList<>();
  private int withRows;
  private final Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);

  @AfterEach
  void stop() {
    guard.close();
  }

  @Test
  void inventedQueriesGetTheAnswersOfArqOnTdb2(@TempDir Path folder) throws IOException {
    for (long seed = SEED; seed < SEED + QUERIES / PER_GRAPH; seed++) {

      long current = seed;
      boolean withMoments = seed % 4 == 3;
      Inventions inventions = new Inventions(seed, withMoments);

      Stored stored =
          new Stored(
              RDFParser.fromString(inventions.turtle(), Lang.TURTLE).checking(false).toGraph(),
              folder);
      Stream.generate(inventions::query)
          .filter(text -> parsed(text) != null)
          .limit(PER_GRAPH)
          .forEach(text -> compare(text, stored, withMoments, current));
    }
    System.out.printf(
        "%d queries, %d with rows, %d with a fallback: %s%n",
        QUERIES, withRows, guard.fallbacks(), outcomes);
    assertThat(
            disagreements.stream()
                .sorted(Comparator.comparing(text -> text.indexOf('\n')))
                .limit(10))
        .as("The shortest of %d disagreements", disagreements.size())
        .isEmpty();
    assertThat(withRows).isGreaterThan(QUERIES / 4);
    assertThat(guard.fallbacks()).isLessThan(QUERIES / 20);
    assertThat(outcomes.get(Outcome.SAME)).isGreaterThan(QUERIES - QUERIES / 100);
    assertThat(outcomes.getOrDefault(Outcome.SAME_BUT_FOR_SPELLING, 0))
        .isLessThanOrEqualTo(QUERIES / 5000);
  }

  private void compare(String text, Stored stored, boolean withMoments, long seed) {
    Query query = parsed(text);
    List<Binding> expected;
    try {
      expected = stored.plain(parsed(text), execution -> Stored.rows(execution.select()));
    } catch (RuntimeException faultOfJena) {
      count(Outcome.JENA_FAILS);
      return;
    }
    Function<Boolean, List<Binding>> ours =
        withEngine ->
            stored.run(
                guard,
                withEngine,
                () -> parsed(text),
                AMPLE,
                result -> Stored.rows(((Result.Rows) result).rows()));
    List<Binding> actual = ours.apply(true);
    withRows += expected.isEmpty() ? 0 : 1;
    if (agree(actual, expected, query, term -> term)) {
      count(Outcome.SAME);
    } else if ((withMoments || CORRECTED.matcher(text).find())
        && agree(actual, ours.apply(false), query, term -> term)) {
      count(Outcome.JENA_IS_CORRECTED);
    } else if (agree(actual, expected, query, TermIndex::asStored)) {
      count(Outcome.SAME_BUT_FOR_SPELLING);
    } else {
      disagreements.add(
          "%s\nseed %d\nARQ    %s\nengine %s\n".formatted(text, seed, expected, actual));
    }
  }

  private void count(Outcome outcome) {
    outcomes.merge(outcome, 1, Integer::sum);
  }

  private static boolean agree(
      List<Binding> one, List<Binding> other, Query query, NodeTransform spelling) {
    Function<List<Binding>, List<String>> lines =
        rows -> {
          Stream<String> all = rows.stream().map(row -> spelled(row, spelling));
          return (query.hasOrderBy() ? all : all.sorted()).toList();
        };
    return lines.apply(one).equals(lines.apply(other));
  }

  private static String spelled(Binding row, NodeTransform spelling) {
    Map<String, Node> cells = new TreeMap<>();
    row.forEach((name, term) -> cells.put(name.getName(), spelling.apply(term)));
    return cells.toString();
  }

  private static Query parsed(String text) {
    try {
      return QueryFactory.create(Inventions.PREFIXES + text, Syntax.syntaxSPARQL_11);
    } catch (QueryException outOfScope) {
      return null;
    }
  }
}
