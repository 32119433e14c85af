package org.talegraph.language;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import org.talegraph.config.Knowledge;

/**
 * The files of {@code knowledge/languages}. Archives mix languages, so a word is looked up in all
 * of them. Thread-safe.
 */
public final class Languages {
  /** One file; {@code also} holds the other codes that it serves. */
  record Facts(
      List<String> also,
      @Nullable String stemmer,
      Map<Integer, List<String>> months,
      Map<Meaning, List<String>> words,
      Map<String, List<String>> headers) {}

  private static final List<String> ROMAN_MONTHS =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

  private final Map<String, Facts> byCode = new TreeMap<>();
  private final Map<Meaning, Set<String>> slugs = new EnumMap<>(Meaning.class);
  private final Map<String, Set<Integer>> months = new HashMap<>();

  public Languages(Configuration configuration) {
    Knowledge.read(configuration, "languages", Facts.class)
        .forEach(
            (code, facts) -> {
              byCode.put(code, facts);
              facts.also().forEach(other -> byCode.putIfAbsent(other, facts));
              facts
                  .months()
                  .forEach((month, names) -> names.forEach(name -> addMonth(name, month)));
            });
    ROMAN_MONTHS.forEach(numeral -> addMonth(numeral, ROMAN_MONTHS.indexOf(numeral) + 1));
    for (Meaning meaning : Meaning.values()) {
      slugs.put(
          meaning, words(meaning).stream().map(Romanisation::slug).collect(Collectors.toSet()));
    }
  }

  /** Whether the text is a word with that meaning, whatever its case, accents and punctuation. */
  public boolean means(Meaning meaning, String text) {
    return slugs.getOrDefault(meaning, Set.of()).contains(Romanisation.slug(text));
  }

  /** The words with that meaning, in lower case. */
  public Set<String> words(Meaning meaning) {
    return byCode.values().stream()
        .flatMap(facts -> facts.words().getOrDefault(meaning, List.of()).stream())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  /** A regular expression for any of {@link #words}, which tries the longest first. */
  public String anyOf(Meaning meaning) {
    return words(meaning).stream()
        .sorted(Comparator.comparing(String::length).reversed())
        .map(Pattern::quote)
        .collect(Collectors.joining("|", "(?:", ")"));
  }

  /**
   * The month of a name in lower case. Where languages disagree, that of {@code tag} decides, or
   * none.
   */
  public Optional<Integer> month(String name, @Nullable String tag) {
    Set<Integer> readings = months.getOrDefault(name, Set.of());
    if (readings.size() < 2) {
      return readings.stream().findFirst();
    }
    return facts(tag)
        .flatMap(
            facts ->
                readings.stream()
                    .filter(month -> facts.months().getOrDefault(month, List.of()).contains(name))
                    .findFirst());
  }

  /** The name of the stemmer for a tag such as {@code de-AT}. */
  public Optional<String> stemmer(String tag) {
    return facts(tag).map(Facts::stemmer);
  }

  /** Hands over each usual header with the column that it names. */
  public void forEachHeader(BiConsumer<String, String> reader) {
    byCode
        .values()
        .forEach(
            facts ->
                facts
                    .headers()
                    .forEach(
                        (column, headers) ->
                            headers.forEach(header -> reader.accept(header, column))));
  }

  /** The usual headers of each language, by its code. */
  public Map<String, List<String>> headers() {
    Map<String, List<String>> all = new TreeMap<>();
    byCode.forEach(
        (code, facts) ->
            all.put(code, facts.headers().values().stream().flatMap(List::stream).toList()));
    return all;
  }

  private Optional<Facts> facts(@Nullable String tag) {
    return Optional.ofNullable(tag)
        .map(full -> byCode.get(full.split("-", -1)[0].toLowerCase(Locale.ROOT)));
  }

  private void addMonth(String name, int month) {
    months.computeIfAbsent(name.toLowerCase(Locale.ROOT), absent -> new HashSet<>()).add(month);
  }
}
