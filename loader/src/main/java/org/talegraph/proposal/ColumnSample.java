package org.talegraph.proposal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.talegraph.table.Table;

/**
 * One column of the archive's own table.
 *
 * @param cells those that are not empty
 * @param rows the rows of its table
 */
record ColumnSample(String header, List<String> cells, int rows) {
  private static final int MOST_TESTED = 1000;

  /** An e-mail address, or digits in the groups of a telephone or identity number. */
  private static final Pattern CONTACT =
      Pattern.compile(
          "\\w@\\w[\\w-]*\\.\\w|\\+ ?[0-9][0-9"
              + " ()-]{6,}[0-9]|(?iu:\\b(?:tel|tlf|phone|mob|puh|тел)\\p{L}{0,6})[.:]* ?[0-9][0-9"
              + " ()-]{5}|(?<![0-9.,/-])(?:\\(?[0-9]{3}\\)?[-. ][0-9]{3}[-."
              + " ][0-9]{2}-?[0-9]{2}|[0-9]{2}(?: [0-9]{2}){3}|[0-9]{3} [0-9]{2}"
              + " [0-9]{3}|0[0-9]{1,4}[ /-] ?[0-9]{6,8}|[0-9]{6}-[0-9]{4})(?![0-9])");

  private static final Pattern LONG_NUMBER = Pattern.compile("[ ()-]*(?:[0-9][ ()-]*){7,15}");

  static List<ColumnSample> allOf(Table table) {
    return table.columns().stream()
        .map(
            header ->
                new ColumnSample(
                    header,
                    table.rows().stream()
                        .map(row -> row.get(header))
                        .filter(cell -> !cell.isEmpty())
                        .toList(),
                    table.rows().size()))
        .toList();
  }

  /** Whether every row has a value that no other has. */
  boolean isUnique() {
    return rows > 0 && cells.size() == rows && distinct().size() == rows;
  }

  Set<String> distinct() {
    return new LinkedHashSet<>(cells);
  }

  /** Whether most cells pass, of some that are spread over the column. */
  boolean mostly(Predicate<String> test) {
    int step = Math.ceilDiv(cells.size(), MOST_TESTED);
    List<String> some =
        IntStream.iterate(0, i -> i < cells.size(), i -> i + step).mapToObj(cells::get).toList();
    return some.stream().filter(test).count() * 2 > some.size();
  }

  /** One such cell is enough. */
  boolean hasContacts() {
    return cells.stream().anyMatch(cell -> CONTACT.matcher(cell).find());
  }

  /** Whether a cell is a number as long as a telephone's. */
  boolean hasLongNumbers() {
    return cells.stream()
        .anyMatch(cell -> cell.length() < 40 && LONG_NUMBER.matcher(cell).matches());
  }

  String example() {
    return cells.isEmpty() ? "" : cells.getFirst();
  }
}
