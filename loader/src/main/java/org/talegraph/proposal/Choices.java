package org.talegraph.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talegraph.table.Mapping;
import org.talegraph.table.Template;

/**
 * What a curator has settled about the columns, which takes the place of guesses.
 *
 * @param columns by {@link #key}
 * @param id the header of the index's id; empty for the number of the row, and null if it is not
 *     settled
 */
public record Choices(Map<String, Use> columns, @Nullable String id) {
  public static final Choices NONE = new Choices(Map.of(), null);

  /**
   * What becomes of one column.
   *
   * @param ours empty if it is left out
   * @param source a template around its header; empty for the header alone
   * @param warned whether the curator chose so although the column seemed to hold rights, or was in
   *     doubt
   */
  public record Use(String ours, String source, boolean warned) {}

  /**
   * How a column is named here. The {@code table} is empty for the index, whose file may be
   * renamed.
   */
  public static String key(String table, String header) {
    return table.isEmpty() ? header : table + ": " + header;
  }

  List<Guess> over(
      List<Guess> guesses, String table, List<ColumnSample> samples, RightsColumns rights) {
    Set<String> sources = samples.stream().map(ColumnSample::source).collect(Collectors.toSet());
    List<Guess> settled = new ArrayList<>(guesses);
    for (ColumnSample column : samples) {
      Use use = columns.get(key(table, column.header()));
      Predicate<Guess> own = guess -> guess.header().equals(column.header()) && !guess.isId();
      // A choice does not outlast the cells for which it was made: they may now hold a phone
      // number.
      if (use == null
          || settled.stream()
              .filter(own)
              .anyMatch(
                  guess ->
                      (use.ours.equals(guess.ours()) && use.source.equals(guess.source()))
                          || (guess.needsCare() && !use.warned))) {
        continue;
      }
      settled.removeIf(own);
      if (use.ours.isEmpty()) {
        settled.add(Guess.leftOut(column, ""));
      } else if (!use.source.isEmpty()
          && sources.containsAll(Template.parse(use.source).headers())) {
        settled.add(Guess.of(column, use.ours).from(use.source));
      } else {
        settled.add(
            use.ours.equals(Mapping.RIGHTS) ? rights.taken(column) : Guess.of(column, use.ours));
      }
    }
    return settled;
  }
}
