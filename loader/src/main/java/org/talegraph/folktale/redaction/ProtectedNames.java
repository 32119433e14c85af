package org.talegraph.folktale.redaction;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.language.Romanisation;

/** Names to look for in text, each with the pseudonym that replaces it. */
public final class ProtectedNames {
  /** Of two people who share a word, the choice must not depend on the order of rows. */
  static final BinaryOperator<String> FIRST = BinaryOperator.minBy(String::compareTo);

  /** A name has few words. The bound keeps a paragraph in a name's cell from costing its square. */
  private static final int MOST_PAIRED_WORDS = 6;

  private final Stems stems;
  private final Map<String, String> byWord = new HashMap<>();
  private final Map<String, String> byChangedWord = new HashMap<>();
  private final Map<String, Set<Integer>> placesOfStems = new HashMap<>();
  private final Set<String> written = new HashSet<>();
  private final List<String> pseudonyms = new ArrayList<>();
  private final Spellings wholeNames = new Spellings();
  private final Spellings parts = new Spellings();
  private final Set<UnicodeScript> scripts = EnumSet.noneOf(UnicodeScript.class);

  public ProtectedNames(Stems stems) {
    this.stems = stems;
  }

  public void add(String name, String pseudonym) {
    // Initials are left out, and so is the "старуха" of "старуха Guseva", which summaries are full
    // of.
    List<TextWord> all = TextWord.wordsOf(name);
    List<String> words =
        all.stream()
            .filter(
                word ->
                    !word.isInitial()
                        && (word.isCapitalised() || !stems.rules().isParticle(word.text()))
                        && (word.equals(all.getLast()) || !stems.rules().isTitle(word.text())))
            .map(TextWord::text)
            .toList();
    if (words.isEmpty()) {
      return;
    }
    // Van der Berg is also written Vanderberg.
    all.stream()
        .limit(MOST_PAIRED_WORDS)
        .filter(word -> !word.equals(all.getLast()) && stems.rules().isParticle(word.text()))
        .forEach(particle -> parts.add(name.substring(particle.start()), pseudonym));
    written.addAll(words);
    words.forEach(word -> scripts.add(UnicodeScript.of(word.codePointAt(0))));
    (words.size() > 1 || Letters.isCaseless(words.getFirst().codePointAt(0)) ? wholeNames : parts)
        .add(name, pseudonym);
    addWords(words, pseudonym);
    if (words.stream().anyMatch(word -> Letters.isCaseless(word.codePointAt(0)))) {
      addWords(inLatin(words), pseudonym);
    }
  }

  boolean isEmpty() {
    return wholeNames.isEmpty() && parts.isEmpty();
  }

  Set<UnicodeScript> scripts() {
    return scripts;
  }

  /** Runs of letters that are two words of a name, or all of it. */
  Spellings wholeNames() {
    return wholeNames;
  }

  /** Runs of letters that are taken for one word of a name. */
  Spellings parts() {
    return parts;
  }

  /** The pseudonym of someone whose name has this word. */
  @Nullable String find(TextWord word) {
    if (isStartOfName(word.text())) {
      return null;
    }
    Stems.OfWord form = stems.ofWord(word.text());
    for (String stem : form.possible()) {
      String pseudonym =
          word.looksLikeAName()
              ? byWord.getOrDefault(stem, byChangedWord.get(stem))
              : stem.length() >= Stems.SHORTEST_IN_LOWER_CASE ? byWord.get(stem) : null;
      if (pseudonym != null) {
        return pseudonym;
      }
    }
    int shortest = word.inAddress() ? Stems.SHORTEST_IN_LOWER_CASE : Stems.DISTINCTIVE;
    return byWord.entrySet().stream()
        .filter(
            name ->
                (name.getKey().length() >= shortest && form.skeleton().contains(name.getKey()))
                    || (word.looksLikeAName()
                        && name.getKey().length() >= Stems.DISTINCTIVE
                        && Likeness.edits(name.getKey(), form.skeleton())
                            <= name.getKey().length() / 5))
        .map(Map.Entry::getValue)
        .reduce(FIRST)
        .orElse(null);
  }

  /** The pseudonym of someone whose name has both words, in either order. */
  @Nullable String find(TextWord one, TextWord other) {
    Set<Integer> first = placesOf(one);
    Set<Integer> second = first.isEmpty() ? Set.of() : placesOf(other);
    return second.stream()
        .filter(
            place ->
                IntStream.range(0, MOST_PAIRED_WORDS)
                    .map(word -> place - place % MOST_PAIRED_WORDS + word)
                    .anyMatch(beside -> beside != place && first.contains(beside)))
        .map(place -> pseudonyms.get(place / MOST_PAIRED_WORDS))
        .reduce(FIRST)
        .orElse(null);
  }

  /**
   * Whether a word that is not taken for a name may yet be a nickname, a rare form or a misspelling
   * of one.
   */
  boolean resembles(TextWord word) {
    Stems.OfWord form = stems.ofWord(word.text());
    if (word.isCaseless()) {
      return written.stream()
          .anyMatch(
              name ->
                  UnicodeScript.of(name.codePointAt(0)) == UnicodeScript.HAN
                      && word.text().indexOf(name.codePointAt(0)) >= 0);
    }
    return written.stream().anyMatch(word.text()::equalsIgnoreCase)
        || (word.looksLikeAName()
            && !isStartOfName(word.text())
            && byWord.keySet().stream().anyMatch(stem -> Likeness.isNear(stem, form.skeleton())));
  }

  /** "The" at the start of a sentence is not Theo, and to withhold it would hint at him. */
  private boolean isStartOfName(String word) {
    return word.length() < Stems.SHORTEST_IN_LOWER_CASE
        && written.stream().noneMatch(word::equalsIgnoreCase)
        && written.stream()
            .anyMatch(
                name ->
                    name.length() > word.length()
                        && Stems.stem(name).equals(Stems.stem(word))
                        && !Romanisation.isCyrillic(name)
                        && !Letters.isCaseless(name.codePointAt(0)));
  }

  /** A place is a name's number and a word's, so that many people of one name cost no pairs. */
  private Set<Integer> placesOf(TextWord word) {
    Set<Integer> places = new HashSet<>();
    stems
        .ofWord(word.text())
        .possible()
        .forEach(stem -> places.addAll(placesOfStems.getOrDefault(stem, Set.of())));
    return places;
  }

  private void addWords(List<String> words, String pseudonym) {
    int number = pseudonyms.size();
    pseudonyms.add(pseudonym);
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (Letters.isCaseless(word.codePointAt(0))) {
        addCaseless(word, pseudonym);
      } else {
        addStems(word, pseudonym, i < MOST_PAIRED_WORDS ? number * MOST_PAIRED_WORDS + i : null);
      }
      for (int j = 0; j < i && i < MOST_PAIRED_WORDS; j++) {
        for (String joined : List.of(word + words.get(j), words.get(j) + word)) {
          Letters.variantsOf(joined).forEach(variant -> wholeNames.add(variant, pseudonym));
          wholeNames.add(Romanisation.latin(joined), pseudonym);
        }
      }
    }
  }

  private void addStems(String word, String pseudonym, @Nullable Integer place) {
    Stems.OfName forms = stems.ofName(word);
    forms.plain().forEach(stem -> byWord.merge(stem, pseudonym, FIRST));
    forms.changed().forEach(stem -> byChangedWord.merge(stem, pseudonym, FIRST));
    if (place != null) {
      Stream.concat(forms.plain().stream(), forms.changed().stream())
          .forEach(stem -> placesOfStems.computeIfAbsent(stem, key -> new HashSet<>()).add(place));
    }
    if (word.length() > Stems.DISTINCTIVE) {
      forms.spellings().forEach(spelling -> parts.add(spelling, pseudonym));
    }
  }

  /** Nothing shows where the surname of 森川千代 ends, so any two of its characters in a row count. */
  private void addCaseless(String word, String pseudonym) {
    for (String variant : Letters.variantsOf(word)) {
      parts.add(variant, pseudonym);
      int[] letters = variant.codePoints().toArray();
      boolean kana = UnicodeScript.of(letters[0]).name().endsWith("ANA");
      for (int i = 0; Letters.isSyllabic(letters[0]) && !kana && i + 1 < letters.length; i++) {
        parts.add(new String(letters, i, 2), pseudonym);
      }
    }
  }

  /** A Chinese or Korean name without a space is a surname of one syllable and a given name. */
  private static List<String> inLatin(List<String> words) {
    String first = words.getFirst();
    int second = first.offsetByCodePoints(0, 1);
    List<String> parted =
        words.size() == 1 && Letters.isSyllabic(first.codePointAt(0))
            ? List.of(first.substring(0, second), first.substring(second), first)
            : words;
    return parted.stream()
        .map(word -> Romanisation.slug(Letters.inLatin(word)).replace("-", ""))
        .filter(word -> word.length() > 1)
        .toList();
  }
}
