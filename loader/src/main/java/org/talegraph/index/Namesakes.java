package org.talegraph.index;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talegraph.language.Scripts;
import org.talegraph.record.Value;

/** Gives places that share a label each a label of its own. */
final class Namesakes {
  /** What may tell them apart, the most telling first. */
  private static final List<BiFunction<Value, String, Optional<String>>> MARKS =
      List.of(
          (place, name) ->
              place.within().stream()
                  .min(Comparator.comparing(other -> Scripts.of(other) != Scripts.of(name))),
          (place, name) -> place.names().stream().filter(other -> !other.equals(name)).findFirst(),
          (place, name) -> Optional.of(place.key()));

  private Namesakes() {}

  /**
   * The names of each place. A namesake's begin with marked ones, so that the plain ones still find
   * it.
   */
  static List<List<String>> names(List<Value> places) {
    Map<String, List<Value>> byLabel = places.stream().collect(Collectors.groupingBy(Value::label));
    return places.stream()
        .map(place -> names(place, byLabel.getOrDefault(place.label(), List.of())))
        .toList();
  }

  private static List<String> names(Value place, List<Value> namesakes) {
    if (namesakes.size() < 2) {
      return place.names();
    }
    BiFunction<Value, String, Optional<String>> telling =
        MARKS.stream()
            .filter(mark -> isOwn(mark, place, namesakes))
            .findFirst()
            .orElse(MARKS.getLast());
    Stream<String> marked =
        place.names().stream()
            .map(
                name ->
                    telling.apply(place, name).map(mark -> name + " (" + mark + ")").orElse(name));
    return Stream.concat(marked, place.names().stream()).distinct().toList();
  }

  private static boolean isOwn(
      BiFunction<Value, String, Optional<String>> mark, Value place, List<Value> namesakes) {
    Optional<String> own = mark.apply(place, place.label());
    return own.isPresent()
        && namesakes.stream()
                .filter(other -> mark.apply(other, other.label()).equals(own))
                .limit(2)
                .count()
            == 1;
  }
}
