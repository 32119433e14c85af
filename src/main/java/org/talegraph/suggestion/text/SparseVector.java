package org.talegraph.suggestion.text;

import java.util.Arrays;

/** Values for some terms, in ascending order of term. */
public final class SparseVector {
  public static final SparseVector EMPTY = new SparseVector(new int[0], new float[0]);

  private final int[] terms;
  private final float[] values;

  private SparseVector(int[] terms, float[] values) {
    this.terms = terms;
    this.values = values;
  }

  /** How often each term occurs in the array, which is sorted in place. */
  static SparseVector counting(int[] occurrences) {
    Arrays.sort(occurrences);
    Builder counts = new Builder(occurrences.length);
    for (int term : occurrences) {
      counts.add(term, 1);
    }
    return counts.build();
  }

  public int size() {
    return terms.length;
  }

  public int term(int position) {
    return terms[position];
  }

  public float value(int position) {
    return values[position];
  }

  /** The position of a term; negative if it is absent. */
  public int positionOf(int term) {
    return Arrays.binarySearch(terms, term);
  }

  /** The same terms with other values. */
  public SparseVector with(float[] newValues) {
    return new SparseVector(terms, newValues);
  }

  public SparseVector plus(SparseVector other, float factor) {
    Builder sum = new Builder(size() + other.size());
    int own = 0;
    int others = 0;
    while (own < size() || others < other.size()) {
      if (others == other.size() || (own < size() && terms[own] <= other.terms[others])) {
        sum.add(terms[own], values[own]);
        own++;
      } else {
        sum.add(other.terms[others], factor * other.values[others]);
        others++;
      }
    }
    return sum.build();
  }

  public float dot(SparseVector other) {
    float sum = 0;
    int others = 0;
    for (int own = 0; own < size(); own++) {
      while (others < other.size() && other.terms[others] < terms[own]) {
        others++;
      }
      if (others < other.size() && other.terms[others] == terms[own]) {
        sum += values[own] * other.values[others];
      }
    }
    return sum;
  }

  /** At most {@code limit} of the largest values, scaled to length 1. */
  public SparseVector unitOfLargest(int limit) {
    SparseVector kept = size() <= limit ? this : largest(limit);
    float length = (float) Math.sqrt(kept.dot(kept));
    float[] scaled = new float[kept.size()];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = kept.values[i] / length;
    }
    return kept.with(scaled);
  }

  private SparseVector largest(int limit) {
    float[] ascending = values.clone();
    Arrays.sort(ascending);
    float least = ascending[size() - limit];
    int tiesAllowed = 0;
    for (int i = size() - limit; i < size() && ascending[i] == least; i++) {
      tiesAllowed++;
    }
    Builder kept = new Builder(limit);
    for (int i = 0; i < size(); i++) {
      if (values[i] > least || (values[i] == least && tiesAllowed-- > 0)) {
        kept.add(terms[i], values[i]);
      }
    }
    return kept.build();
  }

  /** Takes terms in ascending order, and adds up the values of a repeated one. */
  private static final class Builder {
    private final int[] terms;
    private final float[] values;
    private int size;

    Builder(int capacity) {
      terms = new int[capacity];
      values = new float[capacity];
    }

    void add(int term, float value) {
      if (size == 0 || terms[size - 1] != term) {
        terms[size++] = term;
      }
      values[size - 1] += value;
    }

    SparseVector build() {
      return new SparseVector(Arrays.copyOf(terms, size), Arrays.copyOf(values, size));
    }
  }
}
