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

  /**
   * The known name that takes the fewest edits to reach, if it is near: a slip away, or a part of
   * the name.
   */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String key = key(name);
    return known.stream()
        .filter(other -> isSlip(name, other) || overlap(key, key(other)))
        .min(Comparator.comparingInt(other -> distance(key, key(other))));
  }

  /** Whether a slip of the hand would explain the difference. */
  static boolean isSlip(String name, String known) {
    return distance(key(name), key(known)) <= Math.min(2, key(known).length() / 3);
  }

  private static boolean overlap(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    return shorter * 2 > Math.max(one.length(), other.length())
        && (one.contains(other) || other.contains(one));
  }

  private static int distance(String from, String to) {
    int[][] costs = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          costs[i][j] = i + j;
          continue;
        }
        int replace = costs[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        costs[i][j] = Math.min(replace, Math.min(costs[i - 1][j], costs[i][j - 1]) + 1);
        // Two letters in the wrong order are one slip.
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          costs[i][j] = Math.min(costs[i][j], costs[i - 2][j - 2] + 1);
        }
      }
    }
    return costs[from.length()][to.length()];
  }
}
