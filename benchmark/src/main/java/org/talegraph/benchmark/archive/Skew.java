package org.talegraph.benchmark.archive;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Ranks drawn by the Zipf-Mandelbrot law: a few are common and most are rare, as in archives. */
final class Skew {
  private static final int FLATTENING = 5;

  private final double[] cumulative;

  Skew(int size) {
    cumulative = new double[size];
    Arrays.setAll(cumulative, rank -> 1.0 / (rank + FLATTENING));
    Arrays.parallelPrefix(cumulative, Double::sum);
  }

  int size() {
    return cumulative.length;
  }

  int draw(SplittableRandom random) {
    int found = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[size() - 1]));
    return found < 0 ? -found - 1 : found;
  }

  /** Draws for one of so many rows, giving evenly spaced rows one rank each so that all occur. */
  int draw(SplittableRandom random, int row, int rows) {
    int stride = Math.max(1, rows / size());
    int drawn = draw(random);
    return row % stride == 0 && row / stride < size() ? row / stride : drawn;
  }
}
