package org.talegraph.table.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import org.talegraph.finding.Finding;
import org.talegraph.table.Line;
import org.talegraph.table.Sheet;
import org.talegraph.table.SheetReader;
import org.talegraph.table.Table;
import org.talegraph.table.TableLimits;
import org.talegraph.table.TableOptions;
import org.talegraph.table.UnreadableTableException;

/**
 * A spreadsheet file, in which each visible sheet may be a table. The bytes, not the name, tell its
 * format.
 */
public final class Workbook {
  private static final int SIGNATURE = 4;
  private static final String ZIP = "504b0304";
  private static final String OLE2 = "d0cf11e0";

  static final int MOST_COLUMNS = 16_384;

  static final Line.Doubt HIDDEN_ROW =
      new Line.Doubt(
          Line.WHOLE,
          Finding.warning(
              "hidden-row",
              "The row is hidden or filtered out in the spreadsheet, but is read like any other."
                  + " Delete it if it is not to be published."));

  private final String name;
  private final SheetReader reader;
  private final TableOptions options;
  private final List<Table> tables = new ArrayList<>();

  public Workbook(String name, SheetReader reader, TableOptions options) {
    this.name = name;
    this.reader = reader;
    this.options = options;
  }

  public static boolean startsIn(InputStream file) throws IOException {
    return List.of(ZIP, OLE2).contains(HexFormat.of().formatHex(file.readNBytes(SIGNATURE)));
  }

  public List<Table> read(byte[] bytes) {
    try {
      if (HexFormat.of().formatHex(bytes, 0, SIGNATURE).equals(OLE2)) {
        XlsWorkbook.read(bytes, this);
      } else {
        try (ZippedParts parts = new ZippedParts(bytes, limits())) {
          if (parts.has(OdsWorkbook.CONTENT)) {
            OdsWorkbook.read(parts, this);
          } else {
            XlsxWorkbook.read(parts, this);
          }
        }
      }
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | DateTimeException e) {
      throw UnreadableTableException.damagedWorkbook();
    }
    return tables;
  }

  TableLimits limits() {
    return reader.limits();
  }

  NumberCells numbers(boolean from1904) {
    return new NumberCells(from1904, options.dateCells());
  }

  /** What findings call a sheet. */
  String fileOf(String sheet, int sheets) {
    return sheets == 1 ? name : "%s [%s]".formatted(name, sheet);
  }

  void skipHidden(String file) {
    String message = "Skipped: the sheet is hidden. Unhide it to have it read.";
    reader.findings().add(Finding.info("skipped-file", message).inFile(file));
  }

  void add(String file, Iterator<Line> lines, BitSet hiddenColumns) {
    try {
      reader
          .read(new Sheet(file, Sheet.Form.WORKBOOK, lines, hiddenColumns))
          .ifPresent(tables::add);
    } catch (UnreadableTableException e) {
      reader.findings().add(e.toFinding(file));
    }
  }
}
