package org.talegraph.spreadsheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of download. Both keep any script readable in Excel, and keep text from running. */
public enum Spreadsheet {
  /** A workbook of one sheet whose cells are typed, so text needs no escape. */
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"),

  /** UTF-8 with a byte order mark; text that could start a formula gets an apostrophe in front. */
  CSV("text/csv; charset=utf-8", "csv");

  private final String contentType;
  private final String extension;

  Spreadsheet(String contentType, String extension) {
    this.contentType = contentType;
    this.extension = extension;
  }

  public String contentType() {
    return contentType;
  }

  /** The {@code Content-Disposition} of a download whose file is called {@code name}. */
  public String attachment(String name) {
    return "attachment; filename=\"%s.%s\"".formatted(name.replaceAll("[^\\w.-]", "_"), extension);
  }

  /**
   * Writes the rows as they come, and leaves {@code out} open. A {@link Number} stays a number,
   * null is an empty cell, and anything else is text.
   */
  public void write(
      List<String> header,
      Iterator<? extends List<? extends @Nullable Object>> rows,
      OutputStream out)
      throws IOException {
    switch (this) {
      case XLSX -> XlsxSheet.write(header, rows, out);
      case CSV -> CsvSheet.write(header, rows, out);
    }
  }
}
