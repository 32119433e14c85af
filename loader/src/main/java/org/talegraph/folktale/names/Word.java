package org.talegraph.folktale.names;

/** A word at its place in a text. */
public record Word(WordForm form, String source, int start, int end) {

  public boolean hasFullStop() {
    return source.startsWith(".", end);
  }

  /** Whether this is an initial, such as {@code М} or {@code Ан.}. */
  public boolean isInitial() {
    return end - start == 1 || (end - start == 2 && hasFullStop());
  }
}
