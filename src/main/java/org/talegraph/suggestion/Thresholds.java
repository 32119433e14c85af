package org.talegraph.suggestion;

import java.math.BigDecimal;

/** The least first score, and the least lead over the second, of a result in the high band. */
public record Thresholds(BigDecimal minScore, BigDecimal minDelta) {
  public boolean admit(BigDecimal score, BigDecimal delta) {
    return score.compareTo(minScore) >= 0 && delta.compareTo(minDelta) >= 0;
  }
}
