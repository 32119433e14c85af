package org.talegraph.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells Windows-1251, -1252 and -1257 apart. ICU's detector has no model for 1257 and always names
 * a winner, so this asks which readings give plausible words, and refuses unless they agree.
 */
final class CodePages {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset BALTIC = Charset.forName("windows-1257");

  private static final int FIRST_CYRILLIC_LETTER = 0xC0;

  /** The letters beyond ASCII of the languages that the two Latin code pages serve. */
  private static final List<String> ALPHABETS =
      List.of(
          "äöõüšžé", // Estonian
          "āčēģīķļņšūž", // Latvian
          "ąčęėįšųūž", // Lithuanian
          "ąćęłńóśźż", // Polish
          "åäöéüšž", // Finnish and Swedish
          "æøåé", // Danish and Norwegian
          "áæðéíóöúýþ", // Icelandic
          "äöüßé", // German
          "áâäéèêëíïóôöúûü", // Dutch and Frisian
          "àâæçéèêëîïôœùûüÿ", // French
          "áéíñóúüºª", // Spanish
          "áàâãçéêíóôõúüºª", // Portuguese
          "àèéìòù"); // Italian

  private final boolean[] seen = new boolean[256];
  private final WordShapes cyrillic = new WordShapes(CYRILLIC);
  private final WordShapes western = new WordShapes(WESTERN);
  private final WordShapes baltic = new WordShapes(BALTIC);

  private long highBytes;
  private long cyrillicLetters;

  private CodePages() {}

  static Charset tell(InputStream in, int firstLine) throws IOException {
    CodePages pages = new CodePages();
    byte[] buffer = new byte[8192];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        pages.accept(buffer[i] & 0xFF);
      }
    }
    pages.accept(' ');
    List<WordShapes> readings = pages.likelyReadings();
    if (readings.stream().map(pages::lettersIn).distinct().count() == 1) {
      return readings.getFirst().charset();
    }
    throw new UnknownEncodingException(doubt(readings), firstLine);
  }

  private void accept(int value) {
    seen[value] = true;
    highBytes += value >= 0x80 ? 1 : 0;
    cyrillicLetters += value >= FIRST_CYRILLIC_LETTER ? 1 : 0;
    cyrillic.accept(value);
    western.accept(value);
    baltic.accept(value);
  }

  private List<WordShapes> likelyReadings() {
    if (cyrillic.mostlyLackAscii()) {
      return cyrillic.arePlausible() && cyrillicLetters * 10 > highBytes * 7
          ? List.of(cyrillic)
          : List.of();
    }
    if (!western.mostlyHaveAscii()) {
      return Stream.of(western, baltic, cyrillic).filter(WordShapes::areDefined).toList();
    }
    List<WordShapes> latin = Stream.of(western, baltic).filter(WordShapes::arePlausible).toList();
    List<WordShapes> fitting = latin.stream().filter(words -> fit(words) == 1).toList();
    if (fitting.isEmpty()) {
      // One foreign name should not outweigh the letters that do fit.
      fitting = latin.stream().filter(words -> fit(words) > 0).toList();
    }
    boolean outright = fitting.size() == 1 && fit(fitting.getFirst()) > 0.5;
    return outright ? fitting : latin;
  }

  /**
   * The letters on which the two Latin pages agree point to a language, as õ does to Estonian. This
   * gives the share of the other letters, as one page reads them, that such a language has too.
   */
  private double fit(WordShapes reading) {
    StringBuilder agreed = new StringBuilder();
    StringBuilder disputed = new StringBuilder();
    for (int value = 0x80; value < seen.length; value++) {
      if (seen[value] && (western.isLetter(value) || baltic.isLetter(value))) {
        boolean same = western.character(value) == baltic.character(value);
        (same ? agreed : disputed).append(Character.toLowerCase(reading.character(value)));
      }
    }
    long best =
        ALPHABETS.stream().mapToLong(alphabet -> known(agreed, alphabet)).max().orElseThrow();
    return ALPHABETS.stream()
        .filter(alphabet -> known(agreed, alphabet) == best)
        .mapToDouble(alphabet -> known(disputed, alphabet) / Math.max(1.0, disputed.length()))
        .max()
        .orElseThrow();
  }

  private static long known(CharSequence letters, String alphabet) {
    return letters.chars().filter(letter -> alphabet.indexOf(letter) >= 0).count();
  }

  private String lettersIn(WordShapes reading) {
    StringBuilder letters = new StringBuilder();
    for (int value = 0x80; value < seen.length; value++) {
      if (seen[value]) {
        letters.append(reading.character(value));
      }
    }
    return letters.toString();
  }

  private static String doubt(List<WordShapes> readings) {
    List<String> names = readings.stream().map(words -> words.charset().name()).toList();
    String cause =
        names.isEmpty()
            ? "The encoding is not UTF-8, and does not read as Windows-1251, -1252 or -1257."
            : "The encoding is ambiguous: it could be " + String.join(" or ", names) + ".";
    return cause
        + " Save the file as UTF-8, or name its encoding in release.yaml, as in \"encoding: %s\"."
            .formatted(names.isEmpty() ? "koi8-r" : names.getFirst());
  }
}
