package org.talegraph.index;

import com.ibm.icu.text.FilteredNormalizer2;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.icu.ICUFoldingFilter;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.RussianStemmer;

/**
 * What counts as a word, and as the same word. The script of each word picks its stemmer, because
 * archives mix languages within a field and seldom tag them. Thread-safe.
 */
final class Words {
  /** A run of word characters in a text. */
  record Span(int start, int end) {}

  /** Loaded on first use, so that a server which is not asked for text starts without ICU. */
  private static final class Folding {
    // The Russian stemmer needs й, which would otherwise lose its breve like any accent.
    static final Normalizer2 ACCENTS =
        new FilteredNormalizer2(ICUFoldingFilter.NORMALIZER, new UnicodeSet("[^й]").freeze());
    static final Normalizer2 CASE = Normalizer2.getNFKCCasefoldInstance();
  }

  private static final int LONGEST_WORD = 100;
  private static final int SOFT_HYPHEN = 0xAD;

  private final Map<String, String> stems = new ConcurrentHashMap<>();
  private final int remembered;

  /** Folding and stemming cost far more than a look-up, so {@code remembered} stems are kept. */
  Words(int remembered) {
    this.remembered = remembered;
  }

  /** The first word at or after {@code from}; an empty span at the end if there is none. */
  static Span next(String text, int from) {
    int start = from;
    while (start < text.length() && !Character.isLetterOrDigit(text.codePointAt(start))) {
      start++;
    }
    int end = start;
    while (end < text.length() && continuesWord(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return new Span(start, end);
  }

  private static boolean continuesWord(int character) {
    return Character.isLetterOrDigit(character)
        || character == SOFT_HYPHEN
        || Character.getType(character) == Character.NON_SPACING_MARK
        || Character.getType(character) == Character.COMBINING_SPACING_MARK;
  }

  /** Drops case and accents, and writes the letters abolished in 1918 as their successors. */
  static String fold(String word) {
    String cut = word.length() > LONGEST_WORD ? word.substring(0, LONGEST_WORD) : word;
    String folded = Folding.ACCENTS.normalize(Folding.CASE.normalize(cut));
    folded = folded.replace('ѣ', 'е').replace('і', 'и').replace('ѳ', 'ф');
    return folded.length() > 1 && folded.endsWith("ъ")
        ? folded.substring(0, folded.length() - 1)
        : folded;
  }

  /** The folded words of a text, each after a space, so that a word's start can be looked for. */
  static String foldAll(String text) {
    StringBuilder folded = new StringBuilder();
    for (Span word = next(text, 0); word.start() < word.end(); word = next(text, word.end())) {
      folded.append(' ').append(fold(text.substring(word.start(), word.end())));
    }
    return folded.toString();
  }

  String stem(String word) {
    String known = stems.get(word);
    if (known != null) {
      return known;
    }
    String stem = stemFolded(fold(word));
    if (stems.size() >= remembered) {
      stems.clear();
    }
    if (word.length() <= LONGEST_WORD) {
      stems.put(word, stem);
    }
    return stem;
  }

  private static String stemFolded(String word) {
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
