package org.talegraph.folktale.redaction;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.privacy.Pseudonyms;

/**
 * Replaces protected names in the text of one restricted row.
 *
 * @param own the row's people, any word of whose names is replaced
 * @param others the people of all restricted rows, replaced where two words of a name meet
 */
public record Redaction(Stems stems, ProtectedNames own, ProtectedNames others) {
  /**
   * How the characters of a Japanese name are read cannot be told, but the honorific after a
   * reading can.
   */
  private static final Pattern NAME_IN_KANA =
      Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]{2}(?:さん|さま|様|氏|ちゃん)");

  private static final Pattern WITHIN_A_NAME = Pattern.compile("[\\s._+-]{0,3}");

  /** Hiding the Иван of Иван-царевич would spoil the summary and give the name away. */
  private static final Pattern HERO =
      Pattern.compile(
          "(?iu)(?:иван|ванюш|васил|мар[ьи]|елен|анастаси|настась|иль|ал[её]ш)\\p{L}{0,5}[- ]"
              + "(?:царевич|царевн|королевич|королевн|дурак|дурач|богатыр|премудр|прекрасн)");

  public String apply(String text) {
    StringBuilder redacted = new StringBuilder();
    int copied = 0;
    String last = "";
    for (Match match : find(text)) {
      if (match.start() >= copied
          && !(match.pseudonym().equals(last) && joins(text.substring(copied, match.start())))) {
        redacted.append(text, copied, match.start()).append(match.pseudonym());
        last = match.pseudonym();
      }
      copied = Math.max(copied, match.end());
    }
    return last.isEmpty() ? text : redacted.append(text, copied, text.length()).toString();
  }

  public boolean findsName(String text) {
    return !find(text).isEmpty();
  }

  /** The same for text in which one word proves nothing, such as the name of a village. */
  public Redaction ofWholeNames() {
    return new Redaction(stems, new ProtectedNames(stems), others);
  }

  /**
   * How many words of the text belong to the names of the row's own people. A whole name counts as
   * two.
   */
  public long ownWordsIn(String text) {
    if (own.isEmpty()) {
      return 0;
    }
    Letters letters = Letters.of(text);
    long words =
        Stream.of(TextWord.wordsOf(text), TextWord.partsOf(text))
            .mapToLong(
                tokens ->
                    tokens.stream()
                        .filter(word -> !word.isCaseless() && own.find(word) != null)
                        .count())
            .max()
            .orElse(0);
    return Math.max(
        words,
        own.wholeNames().findIn(text, letters).isEmpty()
            ? Math.min(1, own.parts().findIn(text, letters).size())
            : 2);
  }

  /** Whether a word that is left in the text comes close to a name of the row's people. */
  public boolean leavesNearName(String text) {
    return !own.isEmpty()
        && TextWord.wordsOf(Pseudonyms.withheldIn(apply(text)).replace("[withheld]", " ")).stream()
            .anyMatch(own::resembles);
  }

  /**
   * Whether the text has a script that no rules cover, or one into which the names of the row's
   * people cannot be carried.
   */
  public boolean hasUncheckedScript(String text) {
    boolean caselessName =
        own.scripts().stream()
            .anyMatch(
                script ->
                    !Set.of(UnicodeScript.LATIN, UnicodeScript.CYRILLIC, UnicodeScript.GREEK)
                        .contains(script));
    return !own.isEmpty()
        && TextWord.wordsOf(text).stream()
            .anyMatch(
                word -> {
                  UnicodeScript script = UnicodeScript.of(word.text().codePointAt(0));
                  boolean foreign =
                      !own.scripts().contains(script)
                          && !(own.scripts().contains(UnicodeScript.HAN)
                              && Letters.isSyllabic(word.text().codePointAt(0)));
                  return !stems.rules().knows(script)
                      || (own.scripts().contains(UnicodeScript.HAN)
                          && NAME_IN_KANA.matcher(word.text()).find())
                      || (foreign && (word.isCaseless() || (caselessName && word.isCapitalised())));
                });
  }

  private List<Match> find(String text) {
    if (text.isEmpty() || (own.isEmpty() && others.isEmpty())) {
      return List.of();
    }
    List<TextWord> words = TextWord.wordsOf(text);
    List<TextWord> parts = TextWord.partsOf(text);
    List<Match> matches = new ArrayList<>(findAmong(words));
    if (!parts.equals(words)) {
      matches.addAll(findAmong(parts));
    }
    Letters letters = Letters.of(text);
    Stream.of(own.wholeNames(), own.parts(), others.wholeNames())
        .flatMap(spellings -> spellings.findIn(text, letters).stream())
        .filter(match -> !isHero(text, match.start()))
        .forEach(matches::add);
    Escapes.RUN
        .matcher(text)
        .results()
        .forEach(
            address -> {
              find(Escapes.undone(address.group())).stream()
                  .limit(1)
                  .forEach(
                      match ->
                          matches.add(
                              new Match(address.start(), address.end(), match.pseudonym())));
            });
    return matches.stream()
        .map(match -> widened(match, text))
        .sorted(Comparator.comparing(Match::start))
        .toList();
  }

  private List<Match> findAmong(List<TextWord> tokens) {
    List<TextWord> words = tokens.stream().filter(word -> !word.isCaseless()).toList();
    @Nullable String[] pseudonyms = new String[words.size()];
    for (int i = 0; i < words.size(); i++) {
      TextWord word = words.get(i);
      pseudonyms[i] = isHero(word.source(), word.start()) ? null : own.find(word);
      String pair = i == 0 ? null : findPair(words.get(i - 1), word);
      if (pair != null) {
        pseudonyms[i - 1] = pair;
        pseudonyms[i] = pair;
      }
    }
    spreadToInitials(words, pseudonyms);
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String pseudonym = pseudonyms[i];
      if (pseudonym != null) {
        matches.add(Match.of(words.get(i), pseudonym));
      }
    }
    return matches;
  }

  private @Nullable String findPair(TextWord first, TextWord second) {
    if (!first.touches(second)) {
      return null;
    }
    String pair = own.find(first, second);
    return pair == null ? others.find(first, second) : pair;
  }

  private static void spreadToInitials(List<TextWord> words, @Nullable String[] pseudonyms) {
    for (int i = words.size() - 2; i >= 0; i--) {
      if (pseudonyms[i] == null
          && isInitial(words.get(i))
          && words.get(i).touches(words.get(i + 1))) {
        pseudonyms[i] = pseudonyms[i + 1];
      }
    }
    for (int i = 1; i < words.size(); i++) {
      if (pseudonyms[i] == null
          && isInitial(words.get(i))
          && words.get(i - 1).touches(words.get(i))) {
        pseudonyms[i] = pseudonyms[i - 1];
      }
    }
  }

  /**
   * Whether what stands between two words of one name belongs to it, as the Uí of Sheáin Uí
   * Mhurlaigh does.
   */
  private boolean joins(String gap) {
    return WITHIN_A_NAME.matcher(gap).matches()
        || (gap.equals(" " + gap.strip() + " ")
            && (stems.rules().isParticle(gap) || gap.strip().matches("\\p{Lu}")));
  }

  /** What is left of a word would show what was taken from it. */
  private static Match widened(Match match, String text) {
    int start = match.start();
    int end = match.end();
    while (start > 0
        && continuesWord(text.charAt(start - 1))
        && continuesWord(text.charAt(start))) {
      start--;
    }
    while (end < text.length()
        && (isMark(text.charAt(end))
            || (continuesWord(text.charAt(end)) && continuesWord(text.charAt(end - 1))))) {
      end++;
    }
    return new Match(start, end, match.pseudonym());
  }

  private static boolean continuesWord(char letter) {
    return Character.isLetter(letter) && !Letters.isCaseless(letter);
  }

  private static boolean isMark(char letter) {
    return Character.getType(letter) == Character.NON_SPACING_MARK
        || Character.getType(letter) == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isHero(String text, int start) {
    return HERO.matcher(text).region(start, text.length()).lookingAt();
  }

  private static boolean isInitial(TextWord word) {
    return word.isInitial() && word.hasFullStop() && word.isCapitalised();
  }
}
