package org.talegraph.folktale.redaction;

/** A part of a text that a pseudonym replaces. */
record Match(int start, int end, String pseudonym) {
  static Match of(TextWord token, String pseudonym) {
    return new Match(token.start(), token.end(), pseudonym);
  }
}
