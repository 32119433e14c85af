package org.talegraph.folktale.redaction;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds runs of letters wherever they stand, whatever spaces and marks are in them or around them.
 */
final class Spellings {
  /**
   * A shorter run in a script with capitals counts only if it begins with one: Li Na, but not
   * Catalina.
   */
  private static final int SHORTEST_ANYWHERE = 7;

  private final Map<String, String> pseudonyms = new HashMap<>();
  private final Set<Integer> lengths = new TreeSet<>();

  void add(String written, String pseudonym) {
    String letters = Letters.of(written).folded();
    if (!letters.isEmpty()) {
      pseudonyms.merge(letters, pseudonym, ProtectedNames.FIRST);
      lengths.add(letters.length());
    }
  }

  boolean isEmpty() {
    return pseudonyms.isEmpty();
  }

  List<Match> findIn(String text, Letters letters) {
    List<Match> matches = new ArrayList<>();
    for (int from = 0; from < letters.folded().length(); from++) {
      int start = letters.positions().get(from);
      boolean small =
          Character.isLowerCase(text.codePointAt(start))
              && !Letters.isCaseless(text.codePointAt(start));
      // Korean has spaces, and a surname of one syllable ends many other words.
      boolean inKoreanWord =
          start > 0 && UnicodeScript.of(text.charAt(start - 1)) == UnicodeScript.HANGUL;
      for (int length : lengths) {
        String pseudonym =
            from + length > letters.folded().length()
                    || (inKoreanWord && length == 1)
                    || (small && length < SHORTEST_ANYWHERE)
                ? null
                : pseudonyms.get(letters.folded().substring(from, from + length));
        if (pseudonym != null) {
          matches.add(
              new Match(
                  start,
                  text.offsetByCodePoints(letters.positions().get(from + length - 1), 1),
                  pseudonym));
        }
      }
    }
    return matches;
  }
}
