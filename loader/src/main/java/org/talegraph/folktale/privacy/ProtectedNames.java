package org.talegraph.folktale.privacy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.names.Word;
import org.talegraph.folktale.names.WordForm;
import org.talegraph.language.Romanisation;

/** Names to look for in text, each with the pseudonym that replaces it. */
public final class ProtectedNames {
  /** A name has few words. The bound keeps a paragraph in a name's cell from costing its square. */
  private static final int MOST_PAIRED_WORDS = 6;

  /** Of two people who share a word, the choice must not depend on the order of rows. */
  private static final BinaryOperator<String> FIRST = BinaryOperator.minBy(String::compareTo);

  private static final Set<String> DESCRIPTIONS =
      Set.of(
          "starukha starik babka babushka baba ded dedushka tetka diadia vdova zhena syn doch iz de van von"
              .split(" ", -1));

  private final Lexicon lexicon;
  private final Map<String, String> byWord = new HashMap<>();
  private final Map<String, String> byPair = new HashMap<>();

  public ProtectedNames(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  public void add(String name, String pseudonym) {
    if (Pseudonyms.isPseudonym(name) || !lexicon.isName(name)) {
      return;
    }
    // The Latin form is added too, since it writes õ as o where a skeleton hears ы.
    for (String form : List.of(name, Romanisation.latin(name))) {
      List<List<String>> words = wordsOf(form).stream().map(WordForm::stemsAsName).toList();
      words.forEach(stems -> stems.forEach(stem -> byWord.merge(stem, pseudonym, FIRST)));
      int paired = Math.min(words.size(), MOST_PAIRED_WORDS);
      for (int i = 0; i < paired; i++) {
        for (int j = 0; j < i; j++) {
          addPairs(words.get(i), words.get(j), pseudonym);
        }
      }
    }
  }

  boolean isEmpty() {
    return byWord.isEmpty();
  }

  /** The pseudonym of someone whose name has this word. */
  @Nullable String find(WordForm word) {
    for (String stem : word.possibleStems()) {
      String pseudonym = byWord.get(stem);
      if (pseudonym != null && word.standsAloneFor(stem)) {
        return pseudonym;
      }
    }
    return null;
  }

  /** The pseudonym of someone whose name has both words, in either order. */
  @Nullable String find(WordForm one, WordForm other) {
    for (String first : one.possibleStems()) {
      if (byWord.containsKey(first)) {
        for (String second : other.possibleStems()) {
          String pseudonym = byPair.get(pair(first, second));
          if (pseudonym != null) {
            return pseudonym;
          }
        }
      }
    }
    return null;
  }

  private void addPairs(List<String> stems, List<String> otherStems, String pseudonym) {
    for (String stem : stems) {
      otherStems.forEach(other -> byPair.merge(pair(stem, other), pseudonym, FIRST));
    }
  }

  /** Leaves out initials, and the "старуха" of "старуха Guseva", which summaries are full of. */
  private List<WordForm> wordsOf(String name) {
    return lexicon.wordsOf(name).stream()
        .filter(word -> !word.isInitial())
        .map(Word::form)
        .filter(
            word -> word.isCapitalised() || !DESCRIPTIONS.contains(Romanisation.slug(word.text())))
        .toList();
  }

  private static String pair(String one, String other) {
    return one.compareTo(other) < 0 ? one + " " + other : other + " " + one;
  }
}
