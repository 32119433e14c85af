package org.talegraph.spreadsheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;

/** A workbook written in constant memory. */
final class XlsxSheet {
  private static final int MAX_CELL_LENGTH = 32_767;
  private static final String CUT_MARK = " [cut here: Excel holds no longer cell]";
  private static final int ROWS_PER_FLUSH = 500;
  private static final int COLUMN_WIDTH = 28;

  private XlsxSheet() {}

  static void write(
      List<String> header,
      Iterator<? extends List<? extends @Nullable Object>> rows,
      OutputStream out)
      throws IOException {
    // Not closed on failure: finishing the workbook would make a cut-off download look whole.
    Workbook workbook = new Workbook(out, "Talegraph", null);
    Worksheet sheet = workbook.newWorksheet("Results");
    sheet.freezePane(0, 1);
    for (int column = 0; column < header.size(); column++) {
      sheet.width(column, COLUMN_WIDTH);
      sheet.style(0, column).bold().set();
    }
    put(header, 0, sheet);
    for (int number = 1; rows.hasNext(); number++) {
      if (number == Worksheet.MAX_ROWS) {
        throw TalegraphException.invalid(
            "A workbook holds at most %d rows. Ask for CSV instead.".formatted(Worksheet.MAX_ROWS));
      }
      put(rows.next(), number, sheet);
      if (number % ROWS_PER_FLUSH == 0) {
        sheet.flush();
      }
    }
    workbook.finish();
  }

  private static void put(List<? extends @Nullable Object> row, int number, Worksheet sheet) {
    for (int column = 0; column < row.size(); column++) {
      Object cell = row.get(column);
      if (cell instanceof Number quantity) {
        sheet.value(number, column, quantity);
      } else if (cell != null) {
        sheet.inlineString(number, column, fitted(cell.toString()));
      }
    }
  }

  private static String fitted(String text) {
    if (text.length() <= MAX_CELL_LENGTH) {
      return text;
    }
    int end = MAX_CELL_LENGTH - CUT_MARK.length();
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT_MARK;
  }
}
