package org.talegraph.benchmark.measurement;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** An answer reduced to what two servers must agree on: a count for each key. */
public record Tally(Map<String, Long> counts) {
  /** The column that holds a row's count in the peers' queries; other answers name their own. */
  public static final String COUNT = "count";

  /**
   * Reads SPARQL JSON results.
   *
   * @param keys the columns that make a row's key
   * @param count the column of the count; a row without it counts as one
   */
  public static Tally of(JsonNode results, List<String> keys, String count) {
    Map<String, Long> counts = new HashMap<>();
    for (JsonNode row : results.required("results").required("bindings")) {
      List<String> key = new ArrayList<>();
      keys.forEach(column -> key.add(row.path(column).path("value").asText()));
      counts.merge(String.join(" ", key), row.path(count).path("value").asLong(1), Long::sum);
    }
    return new Tally(counts);
  }

  /** Reads SPARQL JSON results, in which every column but {@link #COUNT} is a key. */
  public static Tally of(JsonNode results) {
    Set<String> keys = new TreeSet<>();
    results.required("head").required("vars").forEach(column -> keys.add(column.asText()));
    keys.remove(COUNT);
    return of(results, List.copyOf(keys), COUNT);
  }

  /** The same with fractions cut to six digits, since each server has its own precision. */
  public static Tally rounded(JsonNode results) {
    for (JsonNode cell : results.required("results").findParents("datatype")) {
      String value = cell.path("value").asText();
      if (cell.path("datatype").asText().matches(".*#(decimal|double)")) {
        ((ObjectNode) cell)
            .put(
                "value",
                new BigDecimal(value)
                    .round(new MathContext(6))
                    .stripTrailingZeros()
                    .toPlainString());
      }
    }
    return of(results);
  }

  /** Throws unless both answers have rows, and the same ones. */
  public void mustEqual(Tally other, String what) {
    if (counts.isEmpty()) {
      throw new IllegalStateException(what + ": the answer is empty, so it proves nothing");
    }
    Set<String> keys = new TreeSet<>(counts.keySet());
    keys.addAll(other.counts.keySet());
    for (String key : keys) {
      if (!counts.containsKey(key) || !counts.get(key).equals(other.counts.get(key))) {
        throw new IllegalStateException(
            "%s: the answers disagree on \"%s\": %s against %s"
                .formatted(what, key, counts.get(key), other.counts.get(key)));
      }
    }
  }

  /**
   * The highest so many counts. Servers may break a tie at the cut as they like, so it is unnamed.
   */
  public Tally top(int size) {
    List<Map.Entry<String, Long>> ranked =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(size)
            .toList();
    Map<String, Long> top = new HashMap<>();
    for (int rank = 0; rank < ranked.size(); rank++) {
      long count = ranked.get(rank).getValue();
      boolean atTheCut = ranked.size() == size && count == ranked.getLast().getValue();
      top.put(atTheCut ? "rank " + (rank + 1) : ranked.get(rank).getKey(), count);
    }
    return new Tally(top);
  }
}
