package org.talegraph.suggestion;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.talegraph.folktale.types.TypeCode;

/** The best types for a text, with their scores rounded as they are shown and stored. */
record Ranking(List<TypeCode> types, List<BigDecimal> scores) {
  private static final int PLACES = 4;
  private static final int LENGTH = 3;

  static Ranking of(RidgeModel.Fit fit) {
    List<RidgeModel.Score> best = fit.best(LENGTH);
    return new Ranking(
        best.stream().map(RidgeModel.Score::type).toList(),
        best.stream()
            .map(score -> BigDecimal.valueOf(score.value()).setScale(PLACES, RoundingMode.HALF_UP))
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
