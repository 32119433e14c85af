package org.talegraph.table;

import java.util.List;

/** One sheet or delimited file, with its kind recognised and its empty rows left out. */
public final class Table {
  private final Header header;
  private final List<Row> rows;

  Table(Header header, List<Row> rows) {
    this.header = header;
    this.rows = List.copyOf(rows);
  }

  public TableKind kind() {
    return header.kind();
  }

  /** The file's name; for a workbook of several sheets, as in {@code index.xlsx [Places]}. */
  public String file() {
    return header.file();
  }

  /** Whether the header has this column of the kind, however it is spelled there. */
  public boolean has(String column) {
    return header.positions().containsKey(column);
  }

  public List<Row> rows() {
    return rows;
  }
}
