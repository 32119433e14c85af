package org.talegraph.suggestion;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.talegraph.folktale.types.TypeCode;

/** The best types for a text, with their scores rounded as they are shown and stored. */
record Ranking(List<TypeCode> types, List<BigDecimal> scores) {
  private static final int PLACES = 4;
  private static final int LENGTH = 3;

  /** Of two types that tie, the lower code comes first. */
  static Ranking of(Map<TypeCode, Double> scores) {
    List<Map.Entry<TypeCode, Double>> best =
        scores.entrySet().stream()
            .sorted(
                Map.Entry.<TypeCode, Double>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(LENGTH)
            .toList();
    return new Ranking(
        best.stream().map(Map.Entry::getKey).toList(),
        best.stream()
            .map(
                type ->
                    BigDecimal.valueOf(Math.clamp(type.getValue(), 0.0, 1.0))
                        .setScale(PLACES, RoundingMode.HALF_UP))
            .toList());
  }

  BigDecimal score() {
    return scoreAt(0);
  }

  BigDecimal delta() {
    return scoreAt(0).subtract(scoreAt(1));
  }

  private BigDecimal scoreAt(int index) {
    return index < scores.size() ? scores.get(index) : BigDecimal.ZERO;
  }
}
