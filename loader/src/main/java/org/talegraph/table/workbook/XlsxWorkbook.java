package org.talegraph.table.workbook;

import java.io.IOException;
import java.util.BitSet;
import org.talegraph.table.Line;

/**
 * An .xlsx file. It is read here because fastexcel-reader 0.19 misses Excel's mark for the 1904
 * calendar, fails on ISO date cells, hides merged cells and cannot tell an empty result from a
 * formula that was never calculated.
 */
final class XlsxWorkbook {
  private XlsxWorkbook() {}

  static void read(ZippedParts zip, Workbook book) throws IOException {
    WorkbookParts parts = new WorkbookParts(zip, book.limits());
    for (WorkbookParts.SheetPart sheet : parts.sheets) {
      String file = book.fileOf(sheet.name(), parts.sheets.size());
      if (sheet.hidden()) {
        book.skipHidden(file);
        continue;
      }
      try (Xml layout = zip.open(sheet.part());
          Xml rows = zip.open(sheet.part())) {
        MergedCells merged = new MergedCells();
        BitSet hidden = new BitSet();
        readLayout(layout, merged, hidden);
        book.add(file, new SheetLines(rows, merged, parts, book), hidden);
      }
    }
  }

  /** A sheet lists its merged ranges after its rows, so they take a pass of their own. */
  private static void readLayout(Xml sheet, MergedCells merged, BitSet hidden) {
    while (sheet.nextWithin(0)) {
      if (sheet.is("col") && sheet.isTrue("hidden")) {
        hidden.set(
            Integer.parseInt(sheet.attribute("min")) - 1,
            Math.min(Integer.parseInt(sheet.attribute("max")), Workbook.MOST_COLUMNS));
      } else if (sheet.is("mergeCell") && sheet.attribute("ref").contains(":")) {
        String[] corners = sheet.attribute("ref").split(":", -1);
        merged.add(Line.position(corners[0]), row(corners[0]), row(corners[1]));
      }
    }
  }

  private static int row(String address) {
    return Integer.parseInt(address.substring(Line.letters(Line.position(address)).length()));
  }
}
