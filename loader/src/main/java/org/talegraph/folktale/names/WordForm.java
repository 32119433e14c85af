package org.talegraph.folktale.names;

import org.talegraph.language.Romanisation;

/** A word, and a key in which its script and spelling do not count. */
public record WordForm(String text, String skeleton) {
  static WordForm of(String text) {
    return new WordForm(text, Romanisation.skeleton(text));
  }

  public boolean isCapitalised() {
    return Character.isUpperCase(text.codePointAt(0));
  }
}
