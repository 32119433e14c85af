package org.talegraph.table.delimited;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.talegraph.encoding.TextEncoding;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.table.HeaderMatch;
import org.talegraph.table.Line;
import org.talegraph.table.Row;
import org.talegraph.table.Sheet;
import org.talegraph.table.SheetReader;
import org.talegraph.table.Table;
import org.talegraph.table.UnreadableTableException;
import org.talegraph.table.delimited.DelimitedLines.Dialect;

/** A CSV or TSV file. Its separator is the one under which the best header appears. */
public record DelimitedFile(
    String name, IOSupplier<InputStream> bytes, TextEncoding encoding, SheetReader reader) {

  public Optional<Table> read() throws IOException {
    char separator = separator();
    // Spreadsheets quote the cells of a TSV file; databases and query services do not.
    Dialect dialect = new Dialect(separator, separator != '\t' || isWellQuoted(separator));
    try (DelimitedLines lines = open(dialect)) {
      Optional<Table> table =
          reader.read(new Sheet(name, Sheet.Form.DELIMITED, lines, new BitSet()));
      table.ifPresent(read -> warnOfLostLetters(read, reader.findings()));
      return table;
    }
  }

  private char separator() throws IOException {
    boolean tabbed = name.toLowerCase(Locale.ROOT).endsWith(".tsv");
    List<Character> candidates =
        tabbed ? List.of('\t', ',', ';', '|') : List.of(',', ';', '\t', '|');
    char best = candidates.getFirst();
    Optional<HeaderMatch> bestMatch = Optional.empty();
    for (char candidate : candidates) {
      Optional<HeaderMatch> match =
          reader.headers().apply(name).best(head(candidate), Sheet.Form.DELIMITED);
      if (match.isPresent()
          && (bestMatch.isEmpty() || match.get().merit() > bestMatch.get().merit())) {
        best = candidate;
        bestMatch = match;
      }
    }
    return best;
  }

  /** Quotes are left in, since they may not parse; a header's spelling ignores them. */
  private List<Line> head(char separator) throws IOException {
    try (DelimitedLines lines = open(new Dialect(separator, false))) {
      return SheetReader.head(lines);
    }
  }

  private boolean isWellQuoted(char separator) throws IOException {
    try (DelimitedLines lines = open(new Dialect(separator, true))) {
      while (lines.hasNext()) {
        lines.next();
      }
      return true;
    } catch (UnreadableTableException e) {
      return false;
    }
  }

  private DelimitedLines open(Dialect dialect) throws IOException {
    return new DelimitedLines(encoding.decode(bytes.get()), dialect, reader.limits());
  }

  /** A program that saves in a code page writes "?" for each letter that the page lacks. */
  private static void warnOfLostLetters(Table table, Findings findings) {
    List<String> columns = table.columns();
    for (Row row : table.rows()) {
      for (String column : columns) {
        if (row.get(column).contains("???? ???")) {
          String message =
              "Question marks stand in place of words, as when a table is saved in an encoding"
                  + " that lacks their letters. Save the original again as UTF-8.";
          findings.add(row.at(column, Finding.warning("lost-letters", message)));
        }
      }
    }
  }
}
