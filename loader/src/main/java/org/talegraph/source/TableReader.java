package org.talegraph.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.talegraph.encoding.TextEncoding;
import org.talegraph.encoding.UnknownEncodingException;
import org.talegraph.finding.Finding;
import org.talegraph.table.SheetReader;
import org.talegraph.table.Table;
import org.talegraph.table.TableOptions;
import org.talegraph.table.UnreadableTableException;
import org.talegraph.table.delimited.DelimitedFile;
import org.talegraph.table.workbook.Workbook;

/** Reads table files. The bytes, not the name, say whether a file is a workbook or text. */
public record TableReader(SheetReader sheets, TableOptions options) {
  /**
   * The tables of one file. What is wrong with its content becomes findings, which quote no cell.
   *
   * @throws IOException if the bytes cannot be had
   */
  public List<Table> read(String name, IOSupplier<InputStream> bytes) throws IOException {
    return reporting(
            name,
            sheets.findings()::add,
            () -> isWorkbook(bytes) ? workbook(name, bytes) : delimited(name, bytes))
        .orElse(List.of());
  }

  /** What {@code reader} gives, or else a finding about the content of the file. */
  static <T> Optional<T> reporting(String name, Consumer<Finding> faults, IOSupplier<T> reader)
      throws IOException {
    try {
      return Optional.of(reader.get());
    } catch (UnreadableTableException e) {
      faults.accept(e.toFinding(name));
    } catch (UnknownEncodingException e) {
      faults.accept(e.toFinding(name));
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CharacterCodingException)) {
        throw e.getCause();
      }
      String message = "The file has bytes that its encoding lacks. Save it again as UTF-8.";
      faults.accept(Finding.error("unreadable-file", message).inFile(name));
    }
    return Optional.empty();
  }

  private static boolean isWorkbook(IOSupplier<InputStream> bytes) throws IOException {
    try (InputStream in = bytes.get()) {
      return Workbook.startsIn(in);
    }
  }

  private List<Table> workbook(String name, IOSupplier<InputStream> bytes) throws IOException {
    try (InputStream in = bytes.get()) {
      return new Workbook(name, sheets, options).read(in.readAllBytes());
    }
  }

  private List<Table> delimited(String name, IOSupplier<InputStream> bytes) throws IOException {
    TextEncoding encoding = TextEncoding.of(bytes, options.codePage());
    encoding.note(name).ifPresent(sheets.findings()::add);
    return new DelimitedFile(name, bytes, encoding, sheets).read().stream().toList();
  }
}
