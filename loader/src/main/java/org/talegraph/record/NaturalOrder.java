package org.talegraph.record;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * The order of a catalogue: case is ignored and numbers count as numbers, so 2 precedes 12. Record
 * files are stored in this order, so changing it changes the store's format.
 */
public final class NaturalOrder {
  private static final int COMPARED_LENGTH = 80;

  private record Keyed<T>(String key, String text, T item) {}

  private NaturalOrder() {}

  public static <T> List<T> sort(Collection<T> items, Function<T, String> text) {
    return items.stream()
        .map(item -> new Keyed<>(key(text.apply(item)), text.apply(item), item))
        .sorted(Comparator.<Keyed<T>, String>comparing(Keyed::key).thenComparing(Keyed::text))
        .map(Keyed::item)
        .toList();
  }

  static int compare(String first, String second) {
    int order = key(first).compareTo(key(second));
    return order != 0 ? order : first.compareTo(second);
  }

  /** Puts its length before each run of digits, so that a longer number sorts later. */
  private static String key(String text) {
    int end = Math.min(text.length(), COMPARED_LENGTH);
    StringBuilder key = new StringBuilder(end + 8);
    int position = 0;
    while (position < end) {
      int start = position;
      while (position < end && text.charAt(position) >= '0' && text.charAt(position) <= '9') {
        position++;
      }
      if (position > start) {
        key.append('0').append((char) (position - start)).append(text, start, position);
      } else {
        key.append(Character.toLowerCase(text.charAt(position++)));
      }
    }
    return key.toString();
  }
}
