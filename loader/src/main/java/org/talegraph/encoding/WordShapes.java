package org.talegraph.encoding;

import java.nio.charset.Charset;

/** Counts the shapes of the words that hold non-ASCII bytes, as one code page reads them. */
final class WordShapes {
  private static final char UNDEFINED = '\uFFFD';
  private static final String INSIDE_WORDS = "\u00A0\u00AD’‘´–—…«»“”„·•№°";

  private final Charset charset;
  private final String characters;

  private boolean undefined;
  private long words;
  private long withAscii;
  private long withoutAscii;
  private long misshapen;

  private int asciiLetters;
  private int otherLetters;
  private boolean odd;
  private char previous = ' ';

  WordShapes(Charset charset) {
    byte[] all = new byte[256];
    for (int value = 0; value < all.length; value++) {
      all[value] = (byte) value;
    }
    this.charset = charset;
    this.characters = new String(all, charset);
  }

  void accept(int value) {
    char letter = character(value);
    undefined |= letter == UNDEFINED;
    if (Character.isLetter(letter)) {
      if (value < 0x80) {
        asciiLetters++;
      } else {
        otherLetters++;
        odd |= Character.isLowerCase(previous) && Character.isUpperCase(letter);
      }
    } else if (value >= 0x80 && INSIDE_WORDS.indexOf(letter) < 0) {
      odd |= Character.isLetter(previous);
    } else {
      endWord();
    }
    previous = letter;
  }

  private void endWord() {
    if (otherLetters > 0 || odd) {
      words++;
      if (odd) {
        misshapen++;
      }
      if (asciiLetters > 0) {
        withAscii++;
      } else if (otherLetters > 2) {
        withoutAscii++;
      }
    }
    asciiLetters = 0;
    otherLetters = 0;
    odd = false;
  }

  boolean areDefined() {
    return !undefined;
  }

  /** Under the wrong code page, capitals and symbols turn up in the middle of words. */
  boolean arePlausible() {
    return !undefined && misshapen * 5 <= words;
  }

  /** True of Cyrillic, whose words are made of non-ASCII bytes alone. */
  boolean mostlyLackAscii() {
    return withoutAscii > withAscii * 2;
  }

  /** True of Latin scripts, whose accented letters stand among plain ones. */
  boolean mostlyHaveAscii() {
    return withAscii > withoutAscii * 20;
  }

  boolean isLetter(int value) {
    return Character.isLetter(character(value));
  }

  char character(int value) {
    return characters.charAt(value);
  }

  Charset charset() {
    return charset;
  }
}
