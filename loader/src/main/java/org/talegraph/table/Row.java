package org.talegraph.table;

import java.util.Arrays;
import java.util.List;
import org.talegraph.finding.Finding;

/** One row of a table. */
public final class Row {
  private final Header header;
  private final int number;
  private final String[] cells;

  Row(Header header, int number, String[] cells) {
    this.header = header;
    this.number = number;
    this.cells = cells;
  }

  /** The number that a spreadsheet shows beside the row, or that of the record in its document. */
  public int number() {
    return number;
  }

  /** As {@link Table#file()}. */
  public String file() {
    return header.file();
  }

  /**
   * The cell as clean text: NFC, stripped, with plain spaces and line ends. It is empty for a blank
   * cell, a mark such as {@code <NA>} and a column that the table lacks. A date cell is in ISO
   * form, and {@code 707.0} is {@code 707}.
   */
  public String get(String column) {
    Integer position = header.positions().get(column);
    return position == null ? "" : cells[position].replace(Line.BETWEEN_VALUES, "; ");
  }

  /** The values of a column that has several sources, which {@link #get} parts by semicolons. */
  public List<String> all(String column) {
    Integer position = header.positions().get(column);
    return position == null || cells[position].isEmpty() ? List.of() : Line.values(cells[position]);
  }

  /** Whether the table has other columns, and the row has a value in none of them. */
  public boolean hasOnly(String column) {
    return cells.length > 1
        && !get(column).isEmpty()
        && Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count() == 1;
  }

  /** Whether the column has another name in the file. */
  public boolean isMapped(String column) {
    return header.mapped().containsKey(column);
  }

  /** The finding, placed in this row. */
  public Finding at(Finding finding) {
    return finding.inFile(header.file()).atRow(number);
  }

  /** The finding, placed in one cell. The cell's text may be private, so it is not added. */
  public Finding at(String column, Finding finding) {
    return at(finding).inColumn(header.shown(column));
  }

  Header header() {
    return header;
  }
}
