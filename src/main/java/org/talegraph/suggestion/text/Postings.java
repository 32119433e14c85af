package org.talegraph.suggestion.text;

import java.util.List;

/** The rows of a sparse matrix, inverted: for each term, the rows that hold it. */
public final class Postings {
  private final int rowCount;
  private final int[] starts = new int[Terms.RANGE + 1];
  private final char[] rows;
  private final float[] values;

  public Postings(List<SparseVector> vectors) {
    rowCount = vectors.size();
    for (SparseVector vector : vectors) {
      for (int i = 0; i < vector.size(); i++) {
        starts[vector.term(i)]++;
      }
    }
    for (int term = 1; term < starts.length; term++) {
      starts[term] += starts[term - 1];
    }
    rows = new char[starts[Terms.RANGE]];
    values = new float[rows.length];
    // Each entry now marks the end of its term's list; filling backwards moves it to the start.
    for (int row = 0; row < rowCount; row++) {
      SparseVector vector = vectors.get(row);
      for (int i = 0; i < vector.size(); i++) {
        int slot = --starts[vector.term(i)];
        rows[slot] = (char) row;
        values[slot] = vector.value(i);
      }
    }
  }

  /** The dot product of {@code vector} with each row from {@code firstRow} on; 0 for the others. */
  public float[] similarities(SparseVector vector, int firstRow) {
    float[] products = new float[rowCount];
    for (int i = 0; i < vector.size(); i++) {
      int term = vector.term(i);
      for (int slot = starts[term]; slot < starts[term + 1] && rows[slot] >= firstRow; slot++) {
        products[rows[slot]] += vector.value(i) * values[slot];
      }
    }
    return products;
  }

  /** One term's value in the sum of the rows, each multiplied by its factor. */
  public float combine(int term, float[] factors) {
    float sum = 0;
    for (int slot = starts[term]; slot < starts[term + 1]; slot++) {
      sum += factors[rows[slot]] * values[slot];
    }
    return sum;
  }
}
