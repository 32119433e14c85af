package org.talegraph.table.delimited;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ProxyReader;
import org.talegraph.table.CellText;
import org.talegraph.table.Line;
import org.talegraph.table.TableLimits;
import org.talegraph.table.UnreadableTableException;

/** The lines of delimited text under one separator, numbered as a spreadsheet would show them. */
final class DelimitedLines implements Iterator<Line>, Closeable {
  /** The parser holds a row whole, so a row is cut off at this many of the longest cells. */
  private static final long CELLS_IN_MEMORY = 50;

  /** Covers what the parser reads ahead. */
  private static final long BUFFER = 1 << 16;

  /** How cells are set apart. Without {@code quoted}, a quotation mark is ordinary text. */
  record Dialect(char separator, boolean quoted) {}

  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int number;
  private long charactersInRow;

  DelimitedLines(Reader text, Dialect dialect, TableLimits limits) throws IOException {
    Reader bounded =
        new ProxyReader(text) {
          @Override
          protected void afterRead(int count) {
            charactersInRow += count;
            if (charactersInRow > CELLS_IN_MEMORY * limits.cellLength() + BUFFER) {
              throw UnreadableTableException.pastLimit(
                  "The row has a cell of more than %d characters, or an unclosed quotation mark."
                      .formatted(limits.cellLength()),
                  "cell-length",
                  number + 1);
            }
          }
        };
    parser =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(dialect.separator())
            .setQuote(dialect.quoted() ? Character.valueOf('"') : null)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(bounded);
    records = parser.iterator();
  }

  @Override
  public boolean hasNext() {
    try {
      return records.hasNext();
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw UnreadableTableException.broken(
            "A quotation mark in this row is not closed, or text follows the closing one. Inside"
                + " a quoted cell, write \" twice.",
            number + 1);
      }
      throw e;
    }
  }

  @Override
  public Line next() {
    CSVRecord record = records.next();
    charactersInRow = 0;
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      cells.add(CellText.clean(cell));
    }
    return new Line(++number, cells, List.of());
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
