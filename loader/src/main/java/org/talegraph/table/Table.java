package org.talegraph.table;

import java.util.List;

/**
 * One sheet, one delimited file or the records of documents, with its kind recognised and its empty
 * rows left out.
 */
public final class Table {
  private final List<Header> headers;
  private final List<Row> rows;

  Table(List<Header> headers, List<Row> rows) {
    this.headers = headers;
    this.rows = List.copyOf(rows);
  }

  /** One table of several of one kind, so that files of one record each are read as a whole. */
  public static Table joined(List<Table> tables) {
    return new Table(
        tables.stream().flatMap(table -> table.headers.stream()).toList(),
        tables.stream().flatMap(table -> table.rows.stream()).toList());
  }

  public TableKind kind() {
    return headers.getFirst().kind();
  }

  /**
   * The (first) file's name; for a workbook of several sheets, as in {@code index.xlsx [Places]}.
   */
  public String file() {
    return headers.getFirst().file();
  }

  /** How many files the rows come from. */
  public int files() {
    return headers.size();
  }

  /** Whether the header has this column of the kind, however it is spelled there. */
  public boolean has(String column) {
    return headers.stream().anyMatch(header -> header.positions().containsKey(column));
  }

  /** The columns that it has. */
  public List<String> columns() {
    return headers.stream()
        .flatMap(header -> header.positions().keySet().stream())
        .distinct()
        .toList();
  }

  /** The headers of the columns that were not read. */
  public List<String> unread() {
    return headers.stream().flatMap(header -> header.unread().stream()).distinct().toList();
  }

  /** Whether any column has another name in the file. */
  public boolean isMapped() {
    return headers.stream().anyMatch(header -> !header.mapped().isEmpty());
  }

  public List<Row> rows() {
    return rows;
  }
}
