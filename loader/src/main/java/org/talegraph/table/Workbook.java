package org.talegraph.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;

/** An .xlsx file. Each visible sheet may be a table. */
final class Workbook {
  private static final int LONGEST_SETTINGS = 1 << 16;
  private static final Pattern FROM_1904 = Pattern.compile("\\sdate1904=[\"'](1|true)[\"']");

  private final String name;
  private final TableLimits limits;
  private final TableOptions options;
  private final Findings findings;

  Workbook(String name, TableLimits limits, TableOptions options, Findings findings) {
    this.options = options;
    this.name = name;
    this.limits = limits;
    this.findings = findings;
  }

  List<Table> read(byte[] bytes, List<TableKind> kinds) {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      checkUnzippedSize(zip);
      WorkbookCells cells = new WorkbookCells(countsFrom1904(zip), options.dateCells());
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        return tables(book, cells, kinds);
      }
    } catch (UnreadableTableException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library's own messages can quote a cell.
      throw UnreadableTableException.broken(
          "This is not a readable .xlsx workbook. Open it in a spreadsheet program and save it"
              + " again as .xlsx or CSV.",
          null);
    }
  }

  private List<Table> tables(ReadableWorkbook book, WorkbookCells cells, List<TableKind> kinds)
      throws IOException {
    List<Table> tables = new ArrayList<>();
    List<Sheet> sheets = book.getSheets().toList();

    for (Sheet sheet : sheets) {
      String file = sheets.size() == 1 ? name : "%s [%s]".formatted(name, sheet.getName());
      if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
        findings.add(
            Finding.info("skipped-file", "Skipped: the sheet is hidden. Unhide it to have it read.")
                .inFile(file));
        continue;
      }
      try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
        Iterator<Line> lines = rows.map(cells::line).iterator();
        new SheetReader(file, false, limits, findings).read(lines, kinds).ifPresent(tables::add);
      } catch (UnreadableTableException e) {
        findings.add(e.toFinding(file));
      }
    }
    return tables;
  }

  /** Stated sizes give a quick refusal; unpacking shows whether they are true. */
  private void checkUnzippedSize(ZipFile zip) throws IOException {
    List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
    if (parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > limits.unzippedSize()) {
      throw UnreadableTableException.pastLimit(
          "The workbook unpacks to more than %d bytes.".formatted(limits.unzippedSize()),
          "unzipped-size",
          null);
    }
    for (ZipArchiveEntry part : parts) {
      try (InputStream in = zip.getInputStream(part)) {
        if (IOUtils.skip(in, part.getSize() + 1) > part.getSize()) {
          throw new IOException("A part is larger than it states");
        }
      }
    }
  }

  /** The library misses date1904="1", which is how Excel writes it, and would be four years out. */
  private static boolean countsFrom1904(ZipFile zip) throws IOException {
    ZipArchiveEntry settings = zip.getEntry("xl/workbook.xml");
    if (settings == null) {
      return false;
    }
    try (InputStream in = zip.getInputStream(settings)) {
      return FROM_1904.matcher(new String(in.readNBytes(LONGEST_SETTINGS), UTF_8)).find();
    }
  }
}
