package org.talegraph.proposal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Spelling;

/** Tells which of our columns a header may name, in any language that has a file. */
final class UsualHeaders {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{M}]+");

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
    // The way to an element says nothing, unless it leads through a person or the like:
    // narrator/place.
    for (int first = 0; first < steps.size(); first++) {
      Set<String> found = byWords(String.join(" ", steps.subList(first, steps.size())));
      if (!found.isEmpty()
          || (!byWords(steps.get(first)).isEmpty() && !isFiller(steps.get(first)))) {
        return found;
      }
    }
    return Set.of();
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

  private static List<String> wordsOf(String header) {
    return BETWEEN_WORDS.splitAsStream(header).filter(word -> !word.isEmpty()).limit(12).toList();
  }

  private static String key(String header) {
    return Romanisation.slug(header).replace("-", "");
  }
}
