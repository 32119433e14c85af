package org.talegraph.suggestion.text;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.MurmurHash3;

/**
 * What the suggester sees of a text: how often it holds each word, and each run of three to five
 * letters within a word. The runs carry inflection, dialect and misread handwriting. Terms are
 * hashed to numbers, so memory does not grow with the vocabulary.
 *
 * @param counts the number of times that each term occurs
 * @param words the length of the text
 * @param script that of most of its words
 */
public record Terms(SparseVector counts, int words, UnicodeScript script) {
  static final int RANGE = 1 << 21;

  private static final int WORD_RANGE = 1 << 19;
  private static final int SHORTEST_RUN = 3;
  private static final int LONGEST_RUN = 5;

  public static Terms of(List<Token> words) {
    IntStream.Builder terms = IntStream.builder();
    words.forEach(word -> forEachIn(word, terms));
    UnicodeScript script =
        words.stream()
            .collect(groupingBy(Token::script, TreeMap::new, counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(UnicodeScript.UNKNOWN);
    return new Terms(SparseVector.counting(terms.build().toArray()), words.size(), script);
  }

  public static void forEachIn(Token word, IntConsumer action) {
    action.accept(wholeWord(word));
    String padded = " " + word.form() + " ";
    for (int start = 0; start < padded.length(); start++) {
      int hash = 0;
      for (int end = start; end < Math.min(padded.length(), start + LONGEST_RUN); end++) {
        hash = MurmurHash3.hash32(padded.charAt(end), hash);
        if (end - start + 1 >= SHORTEST_RUN) {
          action.accept(WORD_RANGE + Math.floorMod(hash, RANGE - WORD_RANGE));
        }
      }
    }
  }

  static int wholeWord(Token word) {
    return Math.floorMod(MurmurHash3.hash32(word.form().hashCode()), WORD_RANGE);
  }

  public static boolean isWholeWord(int term) {
    return term < WORD_RANGE;
  }
}
