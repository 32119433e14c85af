package org.talegraph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.config.Configuration;
import org.talegraph.guard.Guard;
import org.talegraph.guard.QueryLimits;
import org.talegraph.guard.Result;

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
      Pattern.compile("\\{ SELECT|MINUS|GROUP_CONCAT\\(DISTINCT|^SELECT DISTINCT \\*.*LIMIT");

  private final Guard guard = new Guard(QueryLimits.of(Configuration.packed()));
  private final List<String> disagreements = new ArrayList<>();
  private int withRows;
  private int unanswered;
  private int corrected;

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
        "%d queries: %d with rows, %d without fallback, %d where Jena is corrected, %d that Jena fails on%n",
        QUERIES, withRows, QUERIES - unanswered - guard.fallbacks(), corrected, unanswered);
    assertThat(
            disagreements.stream()
                .sorted(Comparator.comparing(text -> text.indexOf('\n')))
                .limit(10))
        .as("The shortest of %d disagreements", disagreements.size())
        .isEmpty();
    assertThat(withRows).isGreaterThan(QUERIES / 4);
    assertThat(guard.fallbacks()).isLessThan(QUERIES / 20);
    assertThat(corrected + unanswered).isLessThan(QUERIES / 20);
  }

  private void compare(String text, Stored stored, boolean withMoments, long seed) {
    boolean ordered = parsed(text).hasOrderBy();
    Function<Result, List<String>> reader =
        result -> spelled(((Result.Rows) result).rows(), ordered);
    List<String> expected;
    try {
      expected = stored.plain(parsed(text), execution -> spelled(execution.select(), ordered));
    } catch (RuntimeException faultOfJena) {
      unanswered++;
      return;
    }
    List<String> actual = stored.run(guard, true, () -> parsed(text), AMPLE, reader);
    withRows += expected.isEmpty() ? 0 : 1;
    if (actual.equals(expected)) {
      return;
    }
    if ((withMoments || CORRECTED.matcher(text).find())
        && actual.equals(stored.run(guard, false, () -> parsed(text), AMPLE, reader))) {
      corrected++;
    } else {
      disagreements.add(
          "%s\nseed %d\nARQ    %s\nengine %s\n".formatted(text, seed, expected, actual));
      System.out.println(
          ("%s\nARQ %d %.300s\nengine %d %.300s\n%s\n"
                  .formatted(
                      text,
                      expected.size(),
                      expected,
                      actual.size(),
                      actual,
                      Algebra.optimize(Algebra.compile(parsed(text)))
                          .toString()
                          .replaceAll("\\s+", " ")))
              .replace("https://example.org/", "")
              .replace("http://www.w3.org/2001/XMLSchema#", "")); // DEBUG
    }
  }

  private static List<String> spelled(RowSet rows, boolean ordered) {
    Stream<String> lines = Stored.rows(rows).stream().map(Binding::toString);
    return (ordered ? lines : lines.sorted()).toList();
  }

  private static Query parsed(String text) {
    try {
      return QueryFactory.create(Inventions.PREFIXES + text, Syntax.syntaxSPARQL_11);
    } catch (QueryException outOfScope) {
      return null;
    }
  }
}
