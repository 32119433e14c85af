package org.talegraph.table.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.table.SheetReader;
import org.talegraph.table.Table;
import org.talegraph.table.TableKind;
import org.talegraph.table.TableLimits;
import org.talegraph.table.TableOptions;
import org.talegraph.table.UnreadableTableException;
import org.talegraph.table.workbook.WorkbookParts.Sheet;

/**
 * An .xlsx file, in which each visible sheet may be a table. It is read here because
 * fastexcel-reader 0.19 misses Excel's mark for the 1904 calendar, fails on ISO date cells, hides
 * merged cells and cannot tell an empty result from a formula that was never calculated.
 */
public record XlsxWorkbook(
    String name, TableLimits limits, TableOptions options, Findings findings) {

  public List<Table> read(byte[] bytes, List<TableKind> kinds) {
    List<Table> tables = new ArrayList<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      WorkbookParts parts = new WorkbookParts(zip, limits);
      for (Sheet sheet : parts.sheets) {
        String file = parts.sheets.size() == 1 ? name : "%s [%s]".formatted(name, sheet.name());
        if (sheet.hidden()) {
          String message = "Skipped: the sheet is hidden. Unhide it to have it read.";
          findings.add(Finding.info("skipped-file", message).inFile(file));
        } else {
          table(parts, sheet, file, kinds).ifPresent(tables::add);
        }
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw UnreadableTableException.damagedWorkbook();
    }
    return tables;
  }

  private Optional<Table> table(
      WorkbookParts parts, Sheet sheet, String file, List<TableKind> kinds) throws IOException {
    try (Xml ranges = parts.open(sheet.part());
        Xml rows = parts.open(sheet.part())) {
      NumberCells numbers =
          new NumberCells(parts.styles, parts.countsFrom1904, options.dateCells());
      SheetLines lines =
          new SheetLines(rows, new MergedCells(ranges), parts.strings, numbers, limits);
      return new SheetReader(file, false, limits, findings).read(lines, kinds);
    } catch (UnreadableTableException e) {
      findings.add(e.toFinding(file));
      return Optional.empty();
    }
  }
}
