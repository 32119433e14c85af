package org.talegraph.proposal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.language.LanguageCodes;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Spelling;

/** Tells which of our columns a header may name, in any language that has a file. */
final class UsualHeaders {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{M}]+");

  private static final Set<String> AREAS =
      Set.of("recording_place", "recording_parish", "region", "country");

  private final Languages languages;
  private final Map<String, Set<String>> columns = new HashMap<>();
  private final Map<String, String> ours = new HashMap<>();

  UsualHeaders(Languages languages) {
    this.languages = languages;
    Tables.INDEX.columns().forEach(column -> ours.put(Spelling.key(column), column));
    languages.forEachHeader(
        (header, column) ->
            columns.computeIfAbsent(key(header), absent -> new LinkedHashSet<>()).add(column));
  }

  /** The column whose very name this is. */
  Optional<String> own(String header) {
    return Optional.ofNullable(ours.get(Spelling.key(header)));
  }

  boolean isUsual(String header) {
    return own(header).isPresent() || !named(header).isEmpty();
  }

  /** The columns that the header names, beside words such as "name of the". */
  Set<String> named(String header) {
    if (header.equals("#")) {
      return Set.of("tale_id");
    }
    List<String> steps = List.of(header.split("/", -1));
    // Only the way through a wrapper says nothing: editor/date is not the date of the recording.
    int first = 0;
    while (first < steps.size() - 1 && languages.means(Meaning.WRAPPERS, steps.get(first))) {
      first++;
    }
    String path = String.join(" ", steps.subList(first, steps.size()));
    Set<String> found = byWords(path);
    return found.isEmpty() ? ofTwoParts(wordsOf(path)) : found;
  }

  /** The language whose headers these most are. Every catalogue borrows some English ones. */
  Optional<String> language(List<String> headers) {
    Map<String, Long> counts = new TreeMap<>();
    languages
        .headers()
        .forEach(
            (code, usual) -> {
              Set<String> keys = usual.stream().map(UsualHeaders::key).collect(Collectors.toSet());
              counts.put(
                  code,
                  headers.stream()
                      .filter(
                          header ->
                              keys.contains(key(header))
                                  || wordsOf(header).stream()
                                      .anyMatch(word -> keys.contains(key(word))))
                      .count());
            });
    return counts.entrySet().stream()
        .filter(count -> count.getValue() > 1)
        .max(
            Map.Entry.<String, Long>comparingByValue()
                .thenComparing(count -> !count.getKey().equals("en")))
        .map(Map.Entry::getKey);
  }

  /** Whether some words in a row have that meaning. */
  boolean has(Meaning meaning, String text) {
    return without(meaning, text).findAny().isPresent();
  }

  /** What is left of the text without each run of words that has that meaning. */
  Stream<String> without(Meaning meaning, String text) {
    List<String> words = wordsOf(text);
    Stream.Builder<String> rests = Stream.builder();
    for (int start = 0; start < words.size(); start++) {
      for (int end = start + 1; end <= words.size(); end++) {
        if (languages.means(meaning, String.join(" ", words.subList(start, end)))) {
          List<String> rest = new ArrayList<>(words);
          rest.subList(start, end).clear();
          rests.accept(String.join(" ", rest));
        }
      }
    }
    return rests.build();
  }

  /** As in informant/born, place/region and title/en. */
  private Set<String> ofTwoParts(List<String> words) {
    if (words.size() < 2) {
      return Set.of();
    }
    Set<String> owner = lookUp(words.getFirst());
    String rest = String.join(" ", words.subList(1, words.size()));
    Set<String> part = new LinkedHashSet<>(byWords(rest));
    if (owner.contains("title")) {
      return part.isEmpty() && rest.length() == 2 && LanguageCodes.parse(rest).isPresent()
          ? Set.of("title")
          : Set.of();
    }
    part.removeIf(
        column ->
            !(owner.equals(Set.of("narrator")) && column.startsWith("narrator_"))
                && !(owner.contains("recording_place") && AREAS.contains(column)));
    return part;
  }

  /** The columns that any one word of the header names, as "lat" does in "Village lat". */
  Set<String> hinted(String header) {
    Set<String> found = new LinkedHashSet<>();
    wordsOf(header).stream()
        .filter(word -> !isFiller(word))
        .forEach(word -> found.addAll(lookUp(word)));
    return found;
  }

  /** Whether a word of the header suggests something private. */
  boolean isDoubtful(String header) {
    return languages.means(Meaning.DOUBTFUL, header)
        || wordsOf(header).stream().anyMatch(word -> languages.means(Meaning.DOUBTFUL, word));
  }

  /** Whether the header says no more than "name". */
  boolean isFiller(String header) {
    return wordsOf(header).stream().allMatch(word -> languages.means(Meaning.IN_HEADERS, word));
  }

  private Set<String> byWords(String header) {
    List<String> words = wordsOf(header);
    Set<String> found = lookUp(header);
    for (int length = words.size(); length > 0 && found.isEmpty(); length--) {
      // In "story text" either word is a header, and the last one is meant.
      for (int start = words.size() - length; start >= 0 && found.isEmpty(); start--) {
        if (isFiller(String.join(" ", words.subList(0, start)))
            && isFiller(String.join(" ", words.subList(start + length, words.size())))) {
          found = lookUp(String.join(" ", words.subList(start, start + length)));
        }
      }
    }
    return found;
  }

  private Set<String> lookUp(String words) {
    String key = key(words);
    Set<String> found = columns.getOrDefault(key, Set.of());
    return found.isEmpty() && key.length() > 3 && key.endsWith("s")
        ? columns.getOrDefault(StringUtils.chop(key), Set.of())
        : found;
  }

  static List<String> wordsOf(String header) {
    return BETWEEN_WORDS.splitAsStream(header).filter(word -> !word.isEmpty()).limit(12).toList();
  }

  private static String key(String header) {
    return Romanisation.slug(header).replace("-", "");
  }
}
