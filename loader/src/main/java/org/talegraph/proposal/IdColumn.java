package org.talegraph.proposal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds the column that tells the rows of a table apart. An id is published, so it must be no one's
 * number.
 */
final class IdColumn {
  static final String ID = "tale_id";

  private static final Pattern CODE =
      Pattern.compile("(?=.*[0-9])(?=.*\\p{L})[\\p{L}0-9_.:-]{2,40}");

  private IdColumn() {}

  /**
   * Of the unique columns: one that is called an id, else a shelfmark, else one that holds codes.
   */
  static Optional<ColumnSample> among(List<ColumnSample> columns, UsualHeaders headers) {
    List<ColumnSample> unique =
        columns.stream()
            .filter(column -> column.isUnique() && !headers.isDoubtful(column.header()))
            .toList();
    List<Predicate<ColumnSample>> bestFirst =
        List.of(
            column ->
                headers.named(column.header()).contains(ID)
                    && !column.hasContacts()
                    && (!column.hasLongNumbers() || column.header().matches("(?i).*id")),
            column -> headers.hinted(column.header()).equals(Set.of(ID)) && isPlain(column),
            column ->
                (headers.named(column.header()).contains("source_ref")
                        || headers.own(column.header()).equals(Optional.of("source_ref")))
                    && isPlain(column),
            column ->
                headers.hinted(column.header()).isEmpty()
                    && !headers.isUsual(column.header())
                    && isPlain(column)
                    && column.cells().stream().allMatch(CODE.asMatchPredicate()));
    return columns.stream()
        .filter(column -> headers.own(column.header()).equals(Optional.of(ID)))
        .findFirst()
        .or(() -> bestFirst.stream().flatMap(test -> unique.stream().filter(test)).findFirst());
  }

  private static boolean isPlain(ColumnSample column) {
    return !column.hasContacts() && !column.hasLongNumbers();
  }
}
