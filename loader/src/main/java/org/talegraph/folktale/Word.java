package org.talegraph.folktale;

/** A word at its place in a text. */
record Word(WordForm form, String source, int start, int end) {

  boolean hasFullStop() {
    return source.startsWith(".", end);
  }

  /** Whether this is an initial, such as {@code М} or {@code Ан.}. */
  boolean isInitial() {
    return end - start == 1 || (end - start == 2 && hasFullStop());
  }
}
