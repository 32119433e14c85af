package org.talegraph.folktale.privacy;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.names.Word;
import org.talegraph.record.Labels;

/**
 * Replaces protected names in the text of one restricted row.
 *
 * @param own the row's people, any word of whose names is replaced
 * @param others the people of all restricted rows, replaced where two words of a name meet
 */
public record Redaction(Lexicon lexicon, ProtectedNames own, ProtectedNames others) {
  private static final Pattern WITHIN_A_NAME = Pattern.compile("[\\s._-]{1,3}");

  /** Hiding the Иван of Иван-царевич would spoil the summary and give the name away. */
  private static final Pattern HERO =
      Pattern.compile(
          "(?iu)(?:иван|ванюш|васил|мар[ьи]|елен|анастаси|настась|иль|ал[её]ш)\\p{L}{0,5}[- ]"
              + "(?:царевич|царевн|королевич|королевн|дурак|дурач|богатыр|премудр|прекрасн)");

  public String apply(String text) {
    if (text.isEmpty() || (own.isEmpty() && others.isEmpty())) {
      return text;
    }
    List<Word> words = lexicon.wordsOf(text);
    @Nullable String[] pseudonyms = findNames(words);
    spreadToInitials(words, pseudonyms);

    StringBuilder redacted = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < words.size(); i++) {
      String pseudonym = pseudonyms[i];
      if (pseudonym == null) {
        continue;
      }
      Word word = words.get(i);
      if (i == 0 || !pseudonym.equals(pseudonyms[i - 1]) || !touch(words.get(i - 1), word)) {
        redacted.append(text, copied, word.start()).append(pseudonym);
      }
      copied = word.end();
    }
    return redacted.append(text, copied, text.length()).toString();
  }

  /** Whether a web address holds a protected name, which it may escape or run together. */
  public boolean findsNameInAddress(String url) {
    String text = Labels.unescaped(url).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{M}]+", " ");
    String capitalised =
        Pattern.compile("(?<!\\p{L})\\p{Ll}")
            .matcher(text)
            .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
    return !apply(capitalised).equals(capitalised);
  }

  /** How many words of the text belong to the names of the row's own people. */
  public long ownWordsIn(String text) {
    return own.isEmpty()
        ? 0
        : lexicon.wordsOf(text).stream().filter(word -> own.find(word.form()) != null).count();
  }

  private @Nullable String[] findNames(List<Word> words) {
    @Nullable String[] pseudonyms = new String[words.size()];
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      String single = own.find(word.form());
      pseudonyms[i] = single == null || isHero(word) ? null : single;
      String pair = i == 0 ? null : findPair(words.get(i - 1), word);
      if (pair != null) {
        pseudonyms[i - 1] = pair;
        pseudonyms[i] = pair;
      }
    }
    return pseudonyms;
  }

  private @Nullable String findPair(Word first, Word second) {
    String ownPair = own.find(first.form(), second.form());
    String pair = ownPair == null ? others.find(first.form(), second.form()) : ownPair;
    return pair != null && touch(first, second) ? pair : null;
  }

  private static void spreadToInitials(List<Word> words, @Nullable String[] pseudonyms) {
    for (int i = words.size() - 2; i >= 0; i--) {
      if (pseudonyms[i] == null
          && isInitial(words.get(i))
          && touch(words.get(i), words.get(i + 1))) {
        pseudonyms[i] = pseudonyms[i + 1];
      }
    }
    for (int i = 1; i < words.size(); i++) {
      if (pseudonyms[i] == null
          && isInitial(words.get(i))
          && touch(words.get(i - 1), words.get(i))) {
        pseudonyms[i] = pseudonyms[i - 1];
      }
    }
  }

  private static boolean isHero(Word word) {
    return HERO.matcher(word.source()).region(word.start(), word.source().length()).lookingAt();
  }

  private static boolean isInitial(Word word) {
    return word.isInitial() && word.hasFullStop() && word.form().isCapitalised();
  }

  private static boolean touch(Word first, Word second) {
    return WITHIN_A_NAME.matcher(first.source()).region(first.end(), second.start()).matches();
  }
}
