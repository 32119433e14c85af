package org.talegraph.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;
import org.talegraph.encoding.TextEncoding;
import org.talegraph.encoding.UnknownEncodingException;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.table.Table;
import org.talegraph.table.TableKind;
import org.talegraph.table.TableLimits;
import org.talegraph.table.TableOptions;
import org.talegraph.table.UnreadableTableException;
import org.talegraph.table.delimited.DelimitedFile;
import org.talegraph.table.workbook.XlsxWorkbook;

/** Reads table files. The bytes, not the name, say whether a file is a workbook or text. */
public final class TableReader {
  private static final int SIGNATURE = 4;
  private static final String ZIP = "504b0304";
  private static final String OLE2 = "d0cf11e0";

  private final List<TableKind> kinds;
  private final TableLimits limits;
  private final TableOptions options;
  private final Findings findings;

  public TableReader(
      List<TableKind> kinds, TableLimits limits, TableOptions options, Findings findings) {
    this.kinds = List.copyOf(kinds);
    this.limits = limits;
    this.options = options;
    this.findings = findings;
  }

  /**
   * The tables of one file. What is wrong with its content becomes findings, which quote no cell.
   *
   * @throws IOException if the bytes cannot be had
   */
  public List<Table> read(String name, IOSupplier<InputStream> bytes) throws IOException {
    try {
      return isWorkbook(bytes) ? workbook(name, bytes) : delimited(name, bytes);
    } catch (UnreadableTableException e) {
      findings.add(e.toFinding(name));
    } catch (UnknownEncodingException e) {
      findings.add(e.toFinding(name));
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CharacterCodingException)) {
        throw e.getCause();
      }
      String message = "The file has bytes that its encoding lacks. Save it again as UTF-8.";
      findings.add(Finding.error("unreadable-file", message).inFile(name));
    }
    return List.of();
  }

  private static boolean isWorkbook(IOSupplier<InputStream> bytes) throws IOException {
    String signature;
    try (InputStream in = bytes.get()) {
      signature = HexFormat.of().formatHex(in.readNBytes(SIGNATURE));
    }
    if (signature.equals(OLE2)) {
      throw UnreadableTableException.broken(
          "This is an old .xls workbook, or one with a password. Save it as .xlsx with no"
              + " password.",
          null);
    }
    return signature.equals(ZIP);
  }

  private List<Table> workbook(String name, IOSupplier<InputStream> bytes) throws IOException {
    try (InputStream in = bytes.get()) {
      return new XlsxWorkbook(name, limits, options, findings).read(in.readAllBytes(), kinds);
    }
  }

  private List<Table> delimited(String name, IOSupplier<InputStream> bytes) throws IOException {
    TextEncoding encoding = TextEncoding.of(bytes, options.codePage());
    encoding.note(name).ifPresent(findings::add);
    return new DelimitedFile(name, bytes, encoding, limits).read(kinds, findings).stream().toList();
  }
}
