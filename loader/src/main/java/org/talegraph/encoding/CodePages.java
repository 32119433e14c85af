package org.talegraph.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Tells Windows-1251, -1252 and -1257 apart. ICU's detector has no model for 1257 and always names
 * a winner, so this asks which readings give plausible words, and refuses unless they agree.
 */
final class CodePages {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset BALTIC = Charset.forName("windows-1257");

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
  private final Words cyrillic = new Words(CYRILLIC);
  private final Words western = new Words(WESTERN);
  private final Words baltic = new Words(BALTIC);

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
    List<Words> readings = pages.likelyReadings();
    if (readings.stream().map(pages::lettersIn).distinct().count() == 1) {
      return readings.getFirst().charset();
    }
    throw new UnknownEncodingException(doubt(readings), firstLine);
  }

  private void accept(int value) {
    seen[value] = true;
    cyrillic.accept(value);
    western.accept(value);
    baltic.accept(value);
  }

  private List<Words> likelyReadings() {
    List<Words> possible =
        Stream.of(western, baltic, cyrillic).filter(Words::arePlausible).toList();
    if (possible.contains(cyrillic) && cyrillic.mostlyLackAscii()) {
      return List.of(cyrillic);
    }
    if (!western.mostlyHaveAscii()) {
      return western.mostlyLackAscii() ? List.of() : possible;
    }
    List<Words> latin = possible.stream().filter(words -> !words.equals(cyrillic)).toList();
    List<Words> ofOneLanguage = latin.stream().filter(this::fitsOneLanguage).toList();
    return ofOneLanguage.isEmpty() ? latin : ofOneLanguage;
  }

  private boolean fitsOneLanguage(Words reading) {
    StringBuilder letters = new StringBuilder();
    for (int value = 0x80; value < seen.length; value++) {
      if (seen[value] && (western.isLetter(value) || baltic.isLetter(value))) {
        letters.append(reading.character(value));
      }
    }
    String used = letters.toString().toLowerCase(Locale.ROOT);
    return ALPHABETS.stream()
        .anyMatch(alphabet -> used.chars().allMatch(letter -> alphabet.indexOf(letter) >= 0));
  }

  private String lettersIn(Words reading) {
    StringBuilder letters = new StringBuilder();
    for (int value = 0x80; value < seen.length; value++) {
      if (seen[value]) {
        letters.append(reading.character(value));
      }
    }
    return letters.toString();
  }

  private static String doubt(List<Words> readings) {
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
