package org.talegraph.table.workbook;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.talegraph.finding.Finding;
import org.talegraph.table.CellText;
import org.talegraph.table.Line;

/** The rows of one sheet of a workbook, read as they are asked for. */
final class SheetLines implements Iterator<Line> {
  private static final Finding UNCALCULATED =
      Finding.error(
          "uncalculated-formula",
          "The formula has no saved result. Open the workbook in a spreadsheet program and save it"
              + " again.");

  private final Xml xml;
  private final MergedCells merged;
  private final WorkbookParts parts;
  private final NumberCells numbers;
  private final int longestCell;
  private boolean atRow;
  private int number;

  SheetLines(Xml xml, MergedCells merged, WorkbookParts parts, Workbook book) {
    this.xml = xml;
    this.merged = merged;
    this.parts = parts;
    this.numbers = book.numbers(parts.countsFrom1904);
    this.longestCell = book.limits().rawCellLength();
    this.atRow = xml.find("row");
  }

  @Override
  public boolean hasNext() {
    return atRow;
  }

  @Override
  public Line next() {
    if (!atRow) {
      throw new NoSuchElementException();
    }
    number = xml.count("r", number + 1);
    List<String> cells = new ArrayList<>();
    List<Line.Doubt> doubts = new ArrayList<>();
    if (xml.isTrue("hidden")) {
      doubts.add(Workbook.HIDDEN_ROW);
    }
    int following = 0;
    for (int row = xml.depth(); xml.nextWithin(row); ) {
      if (xml.is("c")) {
        int position = xml.attribute("r").isEmpty() ? following : Line.position(xml.attribute("r"));
        Line.put(cells, position, cell(doubt -> doubts.add(new Line.Doubt(position, doubt))));
        following = position + 1;
      }
    }
    merged.fill(number, cells);
    atRow = xml.find("row");
    return new Line(number, cells, doubts);
  }

  private String cell(Consumer<Finding> doubts) {
    String type = xml.attribute("t");
    int style = xml.count("s", 0);
    NumberCells.Shown shown =
        style < parts.styles.size() ? parts.styles.get(style) : NumberCells.Shown.NUMBER;
    boolean formula = false;
    StringBuilder content = new StringBuilder();
    String inline = "";
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.is("v")) {
        xml.readText(content, longestCell);
      } else if (xml.is("is")) {
        inline = xml.readRuns(longestCell);
      } else {
        formula |= xml.is("f");
      }
    }
    // Some programs write an inline string as a value too.
    String value = inline.isEmpty() ? content.toString() : inline;
    if (value.isBlank()) {
      // A formula may rightly give the empty string, and is then typed as one.
      if (formula && !type.equals("str")) {
        doubts.accept(UNCALCULATED);
      }
      return "";
    }
    return switch (type) {
      case "", "n" -> numbers.text(Double.parseDouble(value.strip()), shown, doubts);
      case "s" -> parts.strings.get(Integer.parseInt(value.strip()));
      case "b" -> value.equals("0") ? "false" : "true";
      case "d" -> numbers.isoDate(value.strip(), shown, doubts);
      default -> CellText.clean(value);
    };
  }
}
