package org.talegraph.index.text;

import com.ibm.icu.text.FilteredNormalizer2;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.analysis.icu.ICUFoldingFilter;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.RussianStemmer;

/** What counts as a word, and as the same word. */
public final class Words {
  /** A run of word characters in a text. */
  public record Span(int start, int end) {}

  /** Loaded on first use, so that a server which is not asked for text starts without ICU. */
  private static final class Folding {
    // The Russian stemmer needs й, which would otherwise lose its breve like any accent.
    static final Normalizer2 ACCENTS =
        new FilteredNormalizer2(ICUFoldingFilter.NORMALIZER, new UnicodeSet("[^й]").freeze());
    static final Normalizer2 CASE = Normalizer2.getNFKCCasefoldInstance();
  }

  /** The rest of a longer word is ignored. */
  static final int LONGEST_WORD = 100;

  private static final int SOFT_HYPHEN = 0xAD;

  private static final int FIRST_UNSPACED = 0xE00;

  private Words() {}

  /** The first word at or after {@code from}; an empty span at the end if there is none. */
  static Span next(String text, int from) {
    int start = from;
    while (start < text.length() && !Character.isLetterOrDigit(text.codePointAt(start))) {
      start++;
    }
    int end = start;
    boolean unspaced = start < text.length() && isUnspaced(text.codePointAt(start));
    while (end < text.length()) {
      int character = text.codePointAt(end);
      if (!continuesWord(character)
          || (end > start
              && Character.isLetterOrDigit(character)
              && (unspaced || isUnspaced(character)))) {
        break;
      }
      end += Character.charCount(character);
    }
    return new Span(start, end);
  }

  /**
   * Where no spaces show the words, or endings cling to them, each letter counts as one, and a word
   * is a phrase.
   */
  static boolean isUnspaced(int character) {
    return character >= FIRST_UNSPACED
        && switch (Character.UnicodeScript.of(character)) {
          case HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, MYANMAR -> true;
          default -> character == 'ー';
        };
  }

  static String foldCase(String word) {
    return Folding.CASE.normalize(StringUtils.left(word, LONGEST_WORD));
  }

  static String asOneWord(String run) {
    return Folding.ACCENTS.normalize(foldCase(run));
  }

  private static boolean continuesWord(int character) {
    return switch (Character.getType(character)) {
      case Character.LOWERCASE_LETTER,
          Character.UPPERCASE_LETTER,
          Character.TITLECASE_LETTER,
          Character.MODIFIER_LETTER,
          Character.OTHER_LETTER,
          Character.DECIMAL_DIGIT_NUMBER,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK ->
          true;
      default -> character == SOFT_HYPHEN;
    };
  }

  /** Drops case and accents, and writes the letters abolished in 1918 as their successors. */
  static String fold(String word) {
    // The marks of these scripts make other letters, not accented ones.
    if (!word.isEmpty() && isUnspaced(word.codePointAt(0))) {
      return foldCase(word);
    }
    String folded = Folding.ACCENTS.normalize(foldCase(word));
    folded = folded.replace('ѣ', 'е').replace('і', 'и').replace('ѳ', 'ф');
    return folded.length() > 1 && folded.endsWith("ъ")
        ? folded.substring(0, folded.length() - 1)
        : folded;
  }

  /** The folded words of a text, each after a space, so that a word's start can be looked for. */
  public static String foldAll(String text) {
    StringBuilder folded = new StringBuilder();
    for (Span word = next(text, 0); word.start() < word.end(); word = next(text, word.end())) {
      folded.append(' ').append(fold(text.substring(word.start(), word.end())));
    }
    return folded.toString();
  }

  /** The script of the word picks its stemmer. */
  static String stemOf(String written) {
    String word = fold(written);
    if (word.isEmpty() || Character.isDigit(word.charAt(0))) {
      return word;
    }
    boolean cyrillic =
        Character.UnicodeScript.of(word.charAt(0)) == Character.UnicodeScript.CYRILLIC;
    SnowballStemmer stemmer = cyrillic ? new RussianStemmer() : new EnglishStemmer();
    stemmer.setCurrent(word);
    stemmer.stem();
    return stemmer.getCurrent();
  }
}
