package org.talegraph.folktale.redaction;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.language.Romanisation;

/**
 * Reduces names and the words of a text to stems, in which script, spelling and grammatical case do
 * not count. Not thread-safe.
 */
public final class Stems {
  /**
   * One word of a name.
   *
   * @param spellings how it may be written, in lower case
   * @param plain the stems of those
   * @param changed the stems that grammar makes of it, which only a word with a capital is taken
   *     for
   */
  record OfName(Set<String> spellings, Set<String> plain, Set<String> changed) {}

  /** One word of a text, and the stems of all names that it could be a form of. */
  record OfWord(String skeleton, List<String> possible) {}

  /** With a capital, a stem so long is hardly anything but the name, whatever follows it. */
  static final int DISTINCTIVE = 6;

  /** A shorter stem is a name only with a capital: Вера, but not вера. */
  static final int SHORTEST_IN_LOWER_CASE = 4;

  private static final int SHORTEST = 2;
  private static final int LONGEST_ENDING = 8;
  private static final int LONGEST_WORD = 60;
  private static final Pattern LAST_VOWELS = Pattern.compile("(?<=.{" + SHORTEST + "})[aeiou]+$");

  /** No ending but s joins a short stem without a vowel: "And" is no form of Ann. */
  private static final Pattern CLUSTER = Pattern.compile("[^aeiou][^aeious]");

  private static final Pattern POSSESSIVE = Pattern.compile("^[ae]?(?:in|ov|ev)");
  private static final Pattern APOSTROPHE = Pattern.compile("['’]+");

  private static final Pattern AFTER_PREFIX = Pattern.compile("['’]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** In a skeleton, the s of Brandts would fuse with the t before it. */
  private static final Pattern S_ENDING = Pattern.compile("(?i)(?<=.t)s$");

  /** Words of every tale, which would pass for forms of Царев and Королев. */
  private static final Pattern ROYAL_CHILD = Pattern.compile("(?:цар|корол)ев(?:ич|н).*");

  private final NameRules rules;
  private final Memo<OfName> names = new Memo<>(this::readName);
  private final Memo<OfWord> words = new Memo<>(this::readWord);

  public Stems(NameRules rules) {
    this.rules = rules;
  }

  public NameRules rules() {
    return rules;
  }

  OfName ofName(String word) {
    return names.get(word);
  }

  OfWord ofWord(String word) {
    return words.get(word);
  }

  static String stem(String word) {
    return LAST_VOWELS.matcher(skeleton(word)).replaceFirst("");
  }

  private static String skeleton(String word) {
    return Romanisation.skeleton(Letters.inLatin(word)).replace("-", "");
  }

  private OfName readName(String word) {
    Set<String> spellings = rules.spellingsOf(word);
    // O'Malley is also Malley, and MacLeod is Leod.
    AFTER_PREFIX
        .splitAsStream(word)
        .filter(
            part ->
                part.length() > SHORTEST
                    && Character.isUpperCase(part.charAt(0))
                    && !word.startsWith(part))
        .forEach(part -> spellings.addAll(rules.spellingsOf(part)));
    return new OfName(
        spellings,
        stems(spellings.stream()),
        stems(rules.changesOf(word).stream().flatMap(form -> rules.spellingsOf(form).stream())));
  }

  private static Set<String> stems(Stream<String> forms) {
    return forms
        .map(Stems::stem)
        .filter(stem -> stem.length() >= SHORTEST)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private OfWord readWord(String word) {
    if (word.length() > LONGEST_WORD || ROYAL_CHILD.matcher(word).matches()) {
      return new OfWord("", List.of());
    }
    Set<String> forms = new LinkedHashSet<>(List.of(word, S_ENDING.matcher(word).replaceFirst("")));
    APOSTROPHE.splitAsStream(word).filter(part -> part.length() > SHORTEST).forEach(forms::add);
    return new OfWord(
        skeleton(word), forms.stream().flatMap(this::withoutEndings).distinct().toList());
  }

  private Stream<String> withoutEndings(String word) {
    String skeleton = skeleton(word);
    boolean cyrillic = Romanisation.isCyrillic(word);
    boolean capital = Character.isUpperCase(word.codePointAt(0));
    return IntStream.iterate(
            skeleton.length(),
            length -> length >= Math.max(SHORTEST, skeleton.length() - LONGEST_ENDING),
            length -> length - 1)
        .filter(
            length ->
                (capital && length >= DISTINCTIVE)
                    || (rules.isEnding(skeleton.substring(length), cyrillic)
                        && (length >= SHORTEST_IN_LOWER_CASE
                            || !CLUSTER
                                .matcher(skeleton)
                                .region(length - 1, skeleton.length())
                                .lookingAt()))
                    || (length >= SHORTEST_IN_LOWER_CASE
                        && rules.isEnding(
                            POSSESSIVE.matcher(skeleton.substring(length)).replaceFirst(""),
                            cyrillic)))
        .mapToObj(length -> skeleton.substring(0, length));
  }
}
