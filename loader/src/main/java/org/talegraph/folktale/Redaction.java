package org.talegraph.folktale;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Replaces protected names in the text of one restricted row.
 *
 * @param own the row's people, any word of whose names is replaced
 * @param others the people of all restricted rows, replaced where two words of a name meet
 */
record Redaction(ProtectedNames own, ProtectedNames others) {
  static final Redaction NONE = new Redaction(new ProtectedNames(), new ProtectedNames());

  private static final Pattern WITHIN_A_NAME = Pattern.compile("[\\s._,-]{1,3}");

  /** Hiding the Иван of Иван-царевич would spoil the summary and give the name away. */
  private static final Pattern HERO =
      Pattern.compile(
          "(?iu)(?:иван|ванюш|васил|мар[ьи]|елен|анастаси|настась|иль|ал[её]ш)\\p{L}{0,5}[- ]"
              + "(?:царевич|царевн|королевич|королевн|дурак|дурач|богатыр|премудр|прекрасн)");

  String apply(String text) {
    if (text.isEmpty() || (own.isEmpty() && others.isEmpty())) {
      return text;
    }
    List<NameWord> words = NameWord.allIn(text);
    @Nullable String[] pseudonyms = findNames(text, words);
    spreadToInitials(text, words, pseudonyms);

    StringBuilder redacted = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < words.size(); i++) {
      String pseudonym = pseudonyms[i];
      if (pseudonym == null) {
        continue;
      }
      if (i == 0 || !pseudonym.equals(pseudonyms[i - 1]) || !touchesNext(text, words, i - 1)) {
        redacted.append(text, copied, words.get(i).start()).append(pseudonym);
      }
      copied = words.get(i).end();
    }
    return redacted.append(text, copied, text.length()).toString();
  }

  /** How many words of the text belong to the names of the row's own people. */
  long ownWordsIn(String text) {
    return own.isEmpty()
        ? 0
        : NameWord.allIn(text).stream().filter(word -> own.find(word) != null).count();
  }

  private @Nullable String[] findNames(String text, List<NameWord> words) {
    @Nullable String[] pseudonyms = new String[words.size()];
    for (int i = 0; i < words.size(); i++) {
      NameWord word = words.get(i);
      if (!HERO.matcher(text).region(word.start(), text.length()).lookingAt()) {
        pseudonyms[i] = own.find(word);
      }
      if (i > 0 && touchesNext(text, words, i - 1)) {
        String ownPair = own.find(words.get(i - 1), word);
        String pair = ownPair == null ? others.find(words.get(i - 1), word) : ownPair;
        if (pair != null) {
          pseudonyms[i - 1] = pair;
          pseudonyms[i] = pair;
        }
      }
    }
    return pseudonyms;
  }

  private static void spreadToInitials(
      String text, List<NameWord> words, @Nullable String[] pseudonyms) {
    for (int i = words.size() - 2; i >= 0; i--) {
      if (pseudonyms[i] == null && isInitial(text, words.get(i)) && touchesNext(text, words, i)) {
        pseudonyms[i] = pseudonyms[i + 1];
      }
    }
    for (int i = 1; i < words.size(); i++) {
      if (pseudonyms[i] == null
          && isInitial(text, words.get(i))
          && touchesNext(text, words, i - 1)) {
        pseudonyms[i] = pseudonyms[i - 1];
      }
    }
  }

  private static boolean isInitial(String text, NameWord word) {
    return word.isCapitalised() && word.isInitialIn(text) && text.startsWith(".", word.end());
  }

  private static boolean touchesNext(String text, List<NameWord> words, int index) {
    return WITHIN_A_NAME
        .matcher(text)
        .region(words.get(index).end(), words.get(index + 1).start())
        .matches();
  }
}
