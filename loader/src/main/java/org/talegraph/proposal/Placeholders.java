package org.talegraph.proposal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;
import org.talegraph.table.Mapping;
import org.talegraph.table.Table;
import org.talegraph.table.Template;

/** Finds the cells that only stand in for a value: a dash, "none", a ditto mark. */
final class Placeholders {
  private static final Pattern MARKS = Pattern.compile("[-–—_./ ]+");
  private static final Pattern DITTO_MARKS =
      Pattern.compile("[-–— ]*(?:[\"“”„»〃]+|''|,,|//)[-–— ]*");

  private final Set<String> blanks;
  private final Set<String> dittos;

  Placeholders(Languages languages) {
    blanks = languages.words(Meaning.BLANK);
    dittos = languages.words(Meaning.DITTO);
  }

  boolean isOne(String cell) {
    return isDitto(cell) || MARKS.matcher(cell).matches() || isAmong(blanks, cell);
  }

  /** Those of each of our columns, as the mapping will meet them. */
  Map<String, Set<String>> byColumn(Table index, List<Guess> guesses) {
    Map<String, Set<String>> found = new LinkedHashMap<>();
    for (Guess guess : guesses) {
      cells(index, guess)
          .filter(this::isOne)
          .forEach(
              cell ->
                  found
                      .computeIfAbsent(
                          guess.ours(), absent -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                      .add(guess.filled(cell)));
    }
    return found;
  }

  /** The row above is not copied, since the rows may have been sorted after they were written. */
  Optional<OpenQuestion> question(Table index, List<Guess> guesses) {
    String columns =
        guesses.stream()
            .filter(guess -> cells(index, guess).anyMatch(this::isDitto))
            .map(Guess::header)
            .collect(Collectors.joining(", "));
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new OpenQuestion(
                columns
                    + ": some cells only point to another row, and are read as empty. Write the"
                    + " values out.",
                ""));
  }

  private static Stream<String> cells(Table index, Guess guess) {
    boolean applies =
        guess.isMapped()
            && !Set.of(IdColumn.ID, Mapping.RIGHTS).contains(guess.ours())
            && Template.parse(guess.source()).names().size() == 1;
    return applies ? index.rows().stream().map(row -> row.get(guess.header())) : Stream.empty();
  }

  private boolean isDitto(String cell) {
    return DITTO_MARKS.matcher(cell).matches() || isAmong(dittos, cell);
  }

  /** "N.D." is someone's initials. */
  private static boolean isAmong(Set<String> words, String cell) {
    return words.contains(cell.toLowerCase(Locale.ROOT))
        && !StringUtils.isAllUpperCase(cell.replaceAll("[. ]", ""));
  }
}
