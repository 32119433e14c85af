package org.talegraph.table.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.finding.Finding;
import org.talegraph.table.CellText;
import org.talegraph.table.Line;
import org.talegraph.table.TableLimits;

/** The rows of one sheet of an .ods file, read as they are asked for. */
final class OdsLines implements Iterator<Line> {
  private static final Pattern FIELD = Pattern.compile("\\p{L}{3,}|[0-9]+");

  final BitSet hiddenColumns = new BitSet();
  private final Xml xml;
  private final int depth;
  private final NumberCells numbers;
  private final TableLimits limits;
  private final MergedCells merged = new MergedCells();
  private Line line = new Line(0, List.of(), List.of());
  private int repeatsLeft;
  private int number;
  private int columns;
  private boolean atRow;

  OdsLines(Xml xml, Workbook book) {
    this.xml = xml;
    this.depth = xml.depth();
    this.numbers = book.numbers(false);
    this.limits = book.limits();
    findRow();
  }

  @Override
  public boolean hasNext() {
    return repeatsLeft > 0 || atRow;
  }

  @Override
  public Line next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    if (repeatsLeft > 0) {
      repeatsLeft--;
      return new Line(++number, line.cells(), line.doubts());
    }
    int repeats = Math.clamp(xml.count("number-rows-repeated", 1), 1, limits.rows() + 1);
    line = readRow(++number);
    // The empty rows at the end of a sheet are one row, repeated a million times.
    if (line.cells().isEmpty()) {
      number += repeats - 1;
    } else {
      repeatsLeft = repeats - 1;
    }
    findRow();
    return line;
  }

  private void findRow() {
    while ((atRow = xml.nextWithin(depth)) && !xml.is("table-row")) {
      if (xml.is("table-column")) {
        int end = repeatedFrom(columns);
        hiddenColumns.set(columns, end, isHidden());
        columns = end;
      }
    }
  }

  private Line readRow(int row) {
    List<String> cells = new ArrayList<>();
    List<Line.Doubt> doubts = new ArrayList<>();
    if (isHidden()) {
      doubts.add(Workbook.HIDDEN_ROW);
    }
    int position = 0;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      int end = repeatedFrom(position);
      if (xml.count("number-rows-spanned", 1) > 1) {
        merged.add(position, row, row + xml.count("number-rows-spanned", 1) - 1);
      }
      List<Finding> found = new ArrayList<>();
      // What a merge covers is not shown, and may be a forgotten value.
      boolean covered = xml.is("covered-table-cell");
      String text = cell(found::add);
      for (int at = position; at < end && !text.isEmpty() && !covered; at++) {
        Line.put(cells, at, text);
        for (Finding doubt : found) {
          doubts.add(new Line.Doubt(at, doubt));
        }
      }
      position = end;
    }
    merged.fill(row, cells);
    return new Line(row, cells, doubts);
  }

  private String cell(Consumer<Finding> doubts) {
    String type = xml.attribute("value-type");
    String number = xml.attribute("value");
    String date = xml.attribute("date-value");
    String truth = xml.attribute("boolean-value");
    StringBuilder shown = new StringBuilder();
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      // A cell also holds its comments and drawings, which are no part of its value.
      if (xml.is("p")) {
        xml.readParagraph(shown.append('\n'), limits.rawCellLength());
      } else {
        xml.skip();
      }
    }
    String text = CellText.clean(shown.toString());
    return switch (text.startsWith("#") && number.equals("0") ? "string" : type) {
      case "float", "percentage", "currency" ->
          numbers.text(Double.parseDouble(number), NumberCells.Shown.NUMBER, doubts);
      case "date" -> numbers.isoDate(date, partsShown(text, date), doubts);
      case "boolean" -> truth;
      default -> text;
    };
  }

  /**
   * Tells the format from the text that it gave: {@code Jan-39} has two fields, and one is the
   * year.
   */
  private static NumberCells.Shown partsShown(String text, String stored) {
    List<String> fields = FIELD.matcher(text).results().map(MatchResult::group).toList();
    String year = StringUtils.left(stored, 4);
    boolean hasYear = fields.contains(year) || fields.contains(StringUtils.right(year, 2));
    return switch (fields.size()) {
      case 1 -> hasYear ? NumberCells.Shown.YEAR : NumberCells.Shown.DAY;
      case 2 -> hasYear ? NumberCells.Shown.MONTH : NumberCells.Shown.NO_YEAR;
      default -> NumberCells.Shown.DAY;
    };
  }

  private boolean isHidden() {
    return List.of("collapse", "filter").contains(xml.attribute("visibility"));
  }

  private int repeatedFrom(int position) {
    return Math.clamp(
        (long) position + xml.count("number-columns-repeated", 1), position, Workbook.MOST_COLUMNS);
  }
}
