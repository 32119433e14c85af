package org.talegraph.folktale.redaction;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How close the start of a word is to the stem of a name. */
final class Likeness {
  private static final int SHARED_START = 3;

  private Likeness() {}

  static boolean isNear(String stem, String word) {
    return stem.length() >= SHARED_START
        && (word.regionMatches(0, stem, 0, SHARED_START) || edits(stem, word) <= stem.length() / 4);
  }

  /** The fewest letters to add, drop or replace in the stem so that the word begins with it. */
  static int edits(String stem, String word) {
    int[] row = IntStream.rangeClosed(0, word.length()).toArray();
    for (int i = 0; i < stem.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < word.length(); j++) {
        int replaced = diagonal + (stem.charAt(i) == word.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return Arrays.stream(row).min().orElseThrow();
  }
}
