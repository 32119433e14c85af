package org.talegraph.proposal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talegraph.folktale.dates.DateReader;
import org.talegraph.folktale.dates.WrittenDate;

/** Chooses among the columns that could be the date of recording, and says how to read it. */
record DateChoice(DateReader reader) {
  static final String DATE = "recorded_date_start";

  private static final Pattern YEAR = Pattern.compile("(?<![0-9])(?:1[5-9]|20)[0-9]{2}(?![0-9])");
  private static final int LONGEST = 30;

  /** Wording with a year in it, such as "Easter 1931", is a date too. */
  boolean isDate(String cell) {
    return !(reader.read(cell) instanceof WrittenDate.Wording)
        || (cell.length() <= LONGEST && YEAR.matcher(cell).find());
  }

  /**
   * Where columns of dates disagree on the years, takes the earliest and asks: a tale is catalogued
   * after it is told.
   */
  static void preferEarliest(List<ColumnSample> dates, Map<String, Guess> guesses) {
    Function<ColumnSample, Guess> guessed =
        column -> Objects.requireNonNull(guesses.get(column.header()));
    ColumnSample chosen =
        dates.stream().filter(column -> guessed.apply(column).isMapped()).findFirst().orElse(null);
    if (chosen == null
        || dates.stream().noneMatch(other -> precedes(other, chosen) || precedes(chosen, other))) {
      return;
    }
    Guess kept = guessed.apply(chosen);
    Optional<ColumnSample> earlier =
        dates.stream().filter(other -> precedes(other, chosen)).findFirst();
    if (earlier.isPresent() && kept.source().equals(chosen.source())) {
      guesses.put(
          chosen.header(),
          Guess.leftOut(chosen, "\"%s\" has earlier years".formatted(earlier.get().header())));
      kept = Guess.of(earlier.get(), DATE);
    }
    guesses.put(
        kept.header(),
        kept.asking(
            "it is taken as the date of recording, but another column has other years. Check which"
                + " is meant."));
  }

  private static boolean precedes(ColumnSample one, ColumnSample other) {
    List<Boolean> earlier =
        one.table().rows().stream()
            .flatMap(
                row ->
                    year(row.get(one.header()))
                        .flatMap(
                            first -> year(row.get(other.header())).map(second -> first < second))
                        .stream())
            .toList();
    return Collections.frequency(earlier, true) * 2 > earlier.size();
  }

  /** Empty unless a cell needs the order of day and month, and none shows it. */
  Optional<Proposal.DateDoubt> doubt(Stream<String> cells) {
    List<String> ambiguous = new ArrayList<>();
    for (String cell : cells.distinct().toList()) {
      if (reader.read(cell) instanceof WrittenDate.Numeric date) {
        if (date.provenOrder() != null) {
          return Optional.empty();
        }
        if (date.isAmbiguous()) {
          ambiguous.add(cell);
        }
      }
    }
    boolean dotted = ambiguous.stream().allMatch(cell -> cell.matches("[0-9]+\\..*"));
    return ambiguous.stream().findFirst().map(cell -> new Proposal.DateDoubt(cell, dotted));
  }

  static OpenQuestion question(Proposal.DateDoubt doubt) {
    boolean dotted = doubt.dotted();
    String text =
        dotted
            ? "date_order: \"%s\" is read with the day first, as dates with dots usually are. If"
                + " the month is first, write mdy."
            : "date_order: whether \"%s\" has the day first (dmy) or the month (mdy). Nothing loads"
                + " until you say so.";
    return new OpenQuestion(text.formatted(doubt.cell()), (dotted ? "" : "# ") + "date_order: dmy");
  }

  private static Optional<Integer> year(String cell) {
    return YEAR.matcher(cell).results().map(year -> Integer.valueOf(year.group())).findFirst();
  }
}
