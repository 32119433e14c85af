package org.talegraph.folktale.redaction;

import com.ibm.icu.text.Transliterator;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The letters of a text with nothing between them, and without case, accents or width, for finding
 * a name however it is spaced.
 *
 * @param positions where each char of {@code folded} stands in the text
 */
record Letters(String folded, List<Integer> positions) {
  private static final Set<UnicodeScript> SYLLABIC =
      EnumSet.of(
          UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);
  private static final Set<UnicodeScript> ROMANISED =
      EnumSet.of(
          UnicodeScript.LATIN,
          UnicodeScript.CYRILLIC,
          UnicodeScript.COMMON,
          UnicodeScript.INHERITED);
  private static final List<String> EAST_ASIAN =
      List.of(
          "Traditional-Simplified",
          "Simplified-Traditional",
          "Hiragana-Katakana",
          "Katakana-Hiragana");
  private static final Map<String, Transliterator> TRANSLITERATORS = new ConcurrentHashMap<>();

  /**
   * Hebrew letters that differ at the end of a word, Greek and Arabic ones likewise, and their
   * usual forms.
   */
  private static final String FINAL = "ךםןףץςىیکةı";

  private static final String USUAL = "כמנפצσييكهi";

  static Letters of(String text) {
    StringBuilder folded = new StringBuilder();
    List<Integer> positions = new ArrayList<>();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      String plain =
          character < 0x80 || UnicodeScript.of(character) == UnicodeScript.HANGUL
              ? Character.toString(character)
              : Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD);
      plain
          .codePoints()
          .filter(
              part ->
                  (Character.isLetter(part) && Character.getType(part) != Character.MODIFIER_LETTER)
                      || part == '々')
          .map(Character::toLowerCase)
          .forEach(
              part ->
                  folded.appendCodePoint(
                      FINAL.indexOf(part) < 0 ? part : USUAL.charAt(FINAL.indexOf(part))));
      while (positions.size() < folded.length()) {
        positions.add(at);
      }
    }
    return new Letters(folded.toString(), positions);
  }

  /** Whether a letter is of a script without capitals, where nothing marks a word as a name. */
  static boolean isCaseless(int letter) {
    return Character.getType(letter) == Character.OTHER_LETTER
        || UnicodeScript.of(letter) == UnicodeScript.GEORGIAN;
  }

  /** Whether one letter is a syllable, so that two make a name. */
  static boolean isSyllabic(int letter) {
    return SYLLABIC.contains(UnicodeScript.of(letter));
  }

  /** The text, if it is Latin or Cyrillic, and otherwise its transliteration. */
  static String inLatin(String text) {
    return text.codePoints().allMatch(letter -> ROMANISED.contains(UnicodeScript.of(letter)))
        ? text
        : transliterated("Any-Latin; Latin-ASCII", text);
  }

  /** The word in simplified and traditional characters, and in either kana. */
  static Set<String> variantsOf(String word) {
    Set<String> variants = new LinkedHashSet<>(List.of(word));
    if (isSyllabic(word.codePointAt(0))) {
      EAST_ASIAN.forEach(id -> variants.add(transliterated(id, word)));
    }
    return variants;
  }

  private static String transliterated(String id, String text) {
    Transliterator transliterator =
        TRANSLITERATORS.computeIfAbsent(id, Transliterator::getInstance);
    synchronized (transliterator) {
      return transliterator.transliterate(text);
    }
  }
}
