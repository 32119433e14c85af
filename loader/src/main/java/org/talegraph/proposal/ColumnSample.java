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
 */
record ColumnSample(String header, List<String> cells, Table table) {
  private static final int MOST_TESTED = 1000;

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
                    table))
        .toList();
  }

  int rows() {
    return table.rows().size();
  }

  ColumnSample without(Predicate<String> unwanted) {
    return new ColumnSample(header, cells.stream().filter(unwanted.negate()).toList(), table);
  }

  /** The header as a mapping names it. */
  String source() {
    return header.replaceAll("[{}]", " ").strip();
  }

  /** The header as a template names it. */
  String inBraces() {
    return "{" + source() + "}";
  }

  /** Whether a record has several values at this path. */
  boolean repeats() {
    return table.rows().stream().anyMatch(row -> row.all(header).size() > 1);
  }

  /** Whether every row has a value that no other has. */
  boolean isUnique() {
    return rows() > 0 && cells.size() == rows() && distinct().size() == rows();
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
    return cells.stream().anyMatch(Contacts::showsByItsShape);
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
