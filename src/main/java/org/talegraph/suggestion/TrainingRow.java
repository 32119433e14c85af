package org.talegraph.suggestion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.talegraph.folktale.types.TypeCode;

/**
 * One row of the regression. It is one example while the release is small. In a large release the
 * examples of a type share rows, which keeps the model's size and its training time bounded.
 */
record TrainingRow(List<TypeCode> types, List<Example> examples) {
  private static final int MOST_EXAMPLES = 10;

  /** At most {@code limit} rows for the examples. */
  static List<TrainingRow> allOf(List<Example> examples, int limit) {
    if (examples.size() <= limit) {
      return examples.stream()
          .map(example -> new TrainingRow(example.types(), List.of(example)))
          .toList();
    }
    Map<TypeCode, List<Example>> byType = new TreeMap<>();
    for (Example example : examples) {
      example.types().forEach(t -> byType.computeIfAbsent(t, k -> new ArrayList<>()).add(example));
    }
    List<TypeCode> types =
        byType.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
            .limit(limit)
            .map(Map.Entry::getKey)
            .toList();
    // Each type has one row, and the spare ones go to the types in proportion to what they lack.
    long spare = (long) limit - types.size();
    long lacking = byType.values().stream().mapToLong(own -> own.size() - 1).sum();
    List<TrainingRow> rows = new ArrayList<>();
    for (TypeCode type : types) {
      List<Example> own = byType.getOrDefault(type, List.of());
      int count = 1 + (int) (spare * (own.size() - 1) / Math.max(1, lacking));
      rows.addAll(share(type, own, count));
    }
    return rows;
  }

  private static List<TrainingRow> share(TypeCode type, List<Example> examples, int count) {
    List<Example> sample = evenSample(examples, count * MOST_EXAMPLES);
    List<TrainingRow> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = i * sample.size() / count;
      int to = (i + 1) * sample.size() / count;
      rows.add(new TrainingRow(List.of(type), List.copyOf(sample.subList(from, to))));
    }
    return rows;
  }

  /** At most {@code limit} items, evenly spread, starting with the first. */
  static <T> List<T> evenSample(List<T> items, int limit) {
    int size = Math.min(limit, items.size());
    List<T> sample = new ArrayList<>(size);
    for (long i = 0; i < size; i++) {
      sample.add(items.get((int) (i * items.size() / size)));
    }
    return sample;
  }
}
