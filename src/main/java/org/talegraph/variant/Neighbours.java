package org.talegraph.variant;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.talegraph.index.Hit;

/**
 * The open records of a release as TF-IDF vectors of stems, compared by cosine after their mean is
 * taken away. Without that, long texts are near everything. Thread-safe.
 */
final class Neighbours {
  /** The postings then take 60 MB. Beyond it the commonest stems, which say least, are left out. */
  private static final long MOST_POSTINGS = 10_000_000;

  /** The mean is that of so many texts more, lest that of a few cancel them. */
  private static final int PRIOR = 10;

  record Near(int record, double score) {}

  private final Map<String, Integer> numbers = new HashMap<>();
  private final float[] rarities = new float[Wording.STEMS];
  private final float[] mean = new float[Wording.STEMS];
  private final int[] starts = new int[Wording.STEMS + 1];
  private final int[] records;
  private final short[] weights;

  /**
   * For each record, its product with the mean, and its distance from it; that is 0 if it takes no
   * part.
   */
  private final float[] usualness;

  private final float[] distances;
  private double meanSquare;

  /** Reads every text twice, so that none need be held. */
  Neighbours(int size, IntFunction<Hit> reader, Predicate<String> isRestricted) {
    int[] frequencies = new int[Wording.STEMS];
    BitSet taking = new BitSet();
    for (int record = 0; record < size; record++) {
      Hit hit = reader.apply(record);
      numbers.put(hit.id(), record);
      if (!isRestricted.test(hit.id())) {
        Set<Integer> stems = Wording.of(hit).counts().keySet();
        stems.forEach(stem -> frequencies[stem]++);
        taking.set(record, !stems.isEmpty());
      }
    }
    int commonest = commonestKept(frequencies);
    int texts = taking.cardinality();
    for (int stem = 0; stem < Wording.STEMS; stem++) {
      int kept = frequencies[stem] <= commonest ? frequencies[stem] : 0;
      rarities[stem] = kept == 0 ? 0 : (float) (1 + Math.log((texts + 1.0) / (kept + 1)));
      starts[stem + 1] = starts[stem] + kept;
    }
    records = new int[starts[Wording.STEMS]];
    weights = new short[records.length];
    int[] next = starts.clone();
    taking.stream()
        .forEach(
            record ->
                vector(Wording.of(reader.apply(record)))
                    .forEach(
                        (stem, weight) -> {
                          records[next[stem]] = record;
                          weights[next[stem]++] = (short) Math.round(weight * Short.MAX_VALUE);

                          mean[stem] += (float) (weight / (texts + PRIOR));
                        }));
    usualness = new float[size];
    distances = new float[size];
    for (int stem = 0; stem < Wording.STEMS; stem++) {
      meanSquare += mean[stem] * mean[stem];
      addProducts(stem, mean[stem], usualness);
    }
    taking.stream()
        .forEach(
            record ->
                distances[record] =
                    (float) Math.sqrt(Math.max(1e-6, 1 - 2 * usualness[record] + meanSquare)));
  }

  OptionalInt numberOf(String id) {
    return numbers.containsKey(id) ? OptionalInt.of(numbers.get(id)) : OptionalInt.empty();
  }

  /** The nearest first. Only those that share more with the record than texts usually do. */
  List<Near> of(int record, Wording wording, int most) {
    if (distances[record] == 0) {
      return List.of();
    }
    float[] products = new float[distances.length];
    vector(wording).forEach((stem, weight) -> addProducts(stem, weight.floatValue(), products));
    Comparator<Near> nearestFirst =
        Comparator.comparingDouble(Near::score).reversed().thenComparing(Near::record);
    PriorityQueue<Near> best = new PriorityQueue<>(nearestFirst.reversed());
    double least = 0;
    for (int other = 0; other < products.length; other++) {
      if (products[other] > 0 && other != record) {
        double score =
            (products[other] - usualness[other] - usualness[record] + meanSquare)
                / (distances[record] * distances[other]);
        if (score > least) {
          best.add(new Near(other, Math.min(1, score)));
          least = best.size() > most ? best.remove().score : least;
        }
      }
    }
    return best.stream().sorted(nearestFirst).toList();
  }

  /** The weight of each stem, at length 1. */
  Map<Integer, Double> vector(Wording wording) {
    Map<Integer, Double> vector = new HashMap<>();
    wording
        .counts()
        .forEach((stem, count) -> vector.put(stem, (1 + Math.log(count)) * rarities[stem]));
    vector.values().removeIf(weight -> weight == 0);
    double length =
        Math.sqrt(vector.values().stream().mapToDouble(weight -> weight * weight).sum());
    vector.replaceAll((stem, weight) -> weight / length);
    return vector;
  }

  private void addProducts(int stem, float factor, float[] sums) {
    float scaled = factor / Short.MAX_VALUE;
    for (int slot = starts[stem], end = starts[stem + 1]; slot < end; slot++) {
      sums[records[slot]] += scaled * weights[slot];
    }
  }

  private static int commonestKept(int[] frequencies) {
    long postings = 0;
    for (int frequency : Arrays.stream(frequencies).filter(each -> each > 0).sorted().toArray()) {
      postings += frequency;
      if (postings > MOST_POSTINGS) {
        return frequency - 1;
      }
    }
    return Integer.MAX_VALUE;
  }
}
