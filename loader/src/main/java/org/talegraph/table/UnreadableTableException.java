package org.talegraph.table;

import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;

/** Ends the reading of one sheet or file. The message never quotes a cell. */
public final class UnreadableTableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final @Nullable Integer row;

  private UnreadableTableException(String code, String message, @Nullable Integer row) {
    super(message);
    this.code = code;
    this.row = row;
  }

  public static UnreadableTableException broken(String message, @Nullable Integer row) {
    return new UnreadableTableException("unreadable-file", message, row);
  }

  /** Gives no reason, since a parser's own message can quote a cell. */
  public static UnreadableTableException damagedWorkbook() {
    return broken(
        "This is not a readable workbook. Open it in a spreadsheet program and save it"
            + " again as .xlsx or CSV.",
        null);
  }

  public static UnreadableTableException pastLimit(
      String what, String setting, @Nullable Integer row) {
    return new UnreadableTableException(
        "limit", "%s The limit is %s in load-limits.properties.".formatted(what, setting), row);
  }

  public Finding toFinding(String file) {
    return Finding.error(code, String.valueOf(getMessage())).inFile(file).atRow(row);
  }
}
