package org.talegraph.proposal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talegraph.language.Meaning;

/** Finds the values that a table spreads over several columns: names, and dates. */
record Compounds(UsualHeaders headers, Contacts contacts) {
  /** The guesses for their parts, by header. */
  Map<String, Guess> among(List<ColumnSample> all) {
    List<ColumnSample> columns = all.stream().filter(column -> !column.cells().isEmpty()).toList();
    Map<String, Guess> guesses = new HashMap<>();
    for (String role : List.of("narrator", "collector_1")) {
      Predicate<String> isRole = rest -> headers.named(rest).equals(Set.of(role));
      List<ColumnSample> parts =
          Stream.of(Meaning.FORENAME, Meaning.SURNAME)
              .flatMap(part -> first(columns, part, isRole).stream())
              .filter(column -> contacts.firstIn(column, role).isEmpty())
              .toList();
      join(parts, " ", "", role, guesses);
    }
    joinDate(columns, guesses);
    return guesses;
  }

  private void joinDate(List<ColumnSample> columns, Map<String, Guess> guesses) {
    Predicate<String> isDate = header -> headers.named(header).contains(DateChoice.DATE);
    List<ColumnSample> dates =
        columns.stream().filter(column -> isDate.test(column.header())).toList();
    List<ColumnSample> bounds =
        Stream.of(Meaning.NOT_BEFORE, Meaning.NOT_AFTER)
            .flatMap(part -> first(columns, part, isDate).stream())
            .toList();
    if (dates.isEmpty()) {
      join(bounds, " – ", "", DateChoice.DATE, guesses);
    }
    Optional<ColumnSample> year =
        dates.stream()
            .filter(column -> column.mostly(cell -> cell.matches("[0-9]{4}")))
            .findFirst();
    Optional<ColumnSample> month = first(columns, Meaning.MONTH, headers::isFiller);
    Optional<ColumnSample> day =
        first(columns, Meaning.DAY, headers::isFiller)
            .filter(column -> column.mostly(cell -> cell.matches("[0-9]{1,2}")));
    if (year.isPresent() && month.isPresent()) {
      // The day keeps its place, or "1911/12" could be two years.
      join(
          Stream.of(year, month, day).flatMap(Optional::stream).toList(),
          "/",
          day.isEmpty() ? "/" : "",
          DateChoice.DATE,
          guesses);
    }
  }

  private Optional<ColumnSample> first(
      List<ColumnSample> columns, Meaning part, Predicate<String> rest) {
    return columns.stream()
        .filter(column -> headers.without(part, column.header()).anyMatch(rest))
        .findFirst();
  }

  private static void join(
      List<ColumnSample> parts,
      String between,
      String end,
      String ours,
      Map<String, Guess> guesses) {
    if (parts.size() > 1) {
      String template =
          parts.stream().map(ColumnSample::inBraces).collect(Collectors.joining(between, "", end));
      parts.forEach(part -> guesses.put(part.header(), Guess.of(part, ours).from(template)));
    }
  }
}
