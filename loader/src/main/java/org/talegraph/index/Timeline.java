package org.talegraph.index;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;

/** Some records by year, the earliest first. */
public record Timeline(int undated, List<InYear> years) {
  /** How many records are of a year, or of a span that touches it. */
  public record InYear(int year, int count) {}

  static Timeline of(FacetColumn column, FixedBitSet records) {
    int[] counts = column.count(records);
    SortedMap<Integer, Integer> byYear = new TreeMap<>();
    for (int ordinal = 0; ordinal < column.missing(); ordinal++) {
      int count = counts[ordinal];
      if (count > 0) {
        Selection.yearsOf(column.dictionary().get(ordinal).value().value()).stream()
            .flatMapToInt(span -> IntStream.rangeClosed(span.from(), span.to()))
            .forEach(year -> byYear.merge(year, count, Integer::sum));
      }
    }
    return new Timeline(
        counts[column.missing()],
        byYear.entrySet().stream()
            .map(year -> new InYear(year.getKey(), year.getValue()))
            .toList());
  }
}
