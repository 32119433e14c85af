package org.talegraph.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Compares the names of columns and keys as people write them. */
public final class Spelling {
  private static final int LONGEST_NAME = 100;

  private Spelling() {}

  /** What is left of a name without case, spacing and punctuation: {@code Tale ID} is taleid. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .limit(LONGEST_NAME)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /** The known name that takes the fewest edits to reach; of equals, the first. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String key = key(name);
    return known.stream().min(Comparator.comparingInt(other -> distance(key, key(other))));
  }

  /** Whether a slip of the hand would explain the difference. */
  static boolean isSlip(String name, String known) {
    return distance(key(name), key(known)) <= Math.min(2, key(known).length() / 3);
  }

  private static int distance(String from, String to) {
    int[] costs = new int[to.length() + 1];
    for (int j = 0; j < costs.length; j++) {
      costs[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = costs[0];
      costs[0] = i;
      for (int j = 1; j < costs.length; j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replace, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return costs[to.length()];
  }
}
