package org.talegraph.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** CSV for people, as opposed to the W3C's CSV for programs. */
final class CsvSheet {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final CSVFormat FORMAT =
      CSVFormat.EXCEL.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

  /** Excel splits at semicolons in many locales, so a cell can also start after one. */
  private static final Pattern FORMULA_START =
      Pattern.compile("(?:^|(?<=[;\\t\\r\\n]))(?=[\\s\\h\"]{0,255}[=+\\-@＝＋－＠])");

  private CsvSheet() {}

  static void write(
      List<String> header,
      Iterator<? extends List<? extends @Nullable Object>> rows,
      OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    text.write(BYTE_ORDER_MARK);
    CSVPrinter printer = new CSVPrinter(text, FORMAT);
    print(header, printer);
    while (rows.hasNext()) {
      print(rows.next(), printer);
    }
    printer.flush();
  }

  private static void print(List<? extends @Nullable Object> row, CSVPrinter printer)
      throws IOException {
    for (Object cell : row) {
      printer.print(
          cell == null || cell instanceof Number
              ? cell
              : FORMULA_START.matcher(cell.toString()).replaceAll("'"));
    }
    printer.println();
  }
}
