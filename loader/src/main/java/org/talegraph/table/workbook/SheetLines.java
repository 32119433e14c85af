package org.talegraph.table.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.talegraph.finding.Finding;
import org.talegraph.table.CellText;
import org.talegraph.table.Line;
import org.talegraph.table.TableLimits;

/** The rows of one sheet of a workbook, read as they are asked for. */
final class SheetLines implements Iterator<Line> {
  private static final Finding UNCALCULATED =
      Finding.error(
          "uncalculated-formula",
          "The formula has no saved result. Open the workbook in a spreadsheet program and save it"
              + " again.");

  private final Xml xml;
  private final MergedCells merged;
  private final List<String> strings;
  private final NumberCells numbers;
  private final int longestCell;
  private boolean atRow;
  private int number;

  SheetLines(
      Xml xml, MergedCells merged, List<String> strings, NumberCells numbers, TableLimits limits) {
    this.xml = xml;
    this.merged = merged;
    this.strings = strings;
    this.numbers = numbers;
    this.longestCell = limits.rawCellLength();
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
    number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
    List<String> cells = new ArrayList<>();
    Map<Integer, Finding> doubts = new HashMap<>();
    int following = 0;
    for (int row = xml.depth(); xml.nextWithin(row); ) {
      if (xml.is("c")) {
        int position = xml.attribute("r").isEmpty() ? following : Line.position(xml.attribute("r"));
        Line.put(cells, position, cell(doubt -> doubts.put(position, doubt)));
        following = position + 1;
      }
    }
    merged.fill(number, cells);
    atRow = xml.find("row");
    return new Line(number, cells, doubts);
  }

  private String cell(Consumer<Finding> doubts) {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    boolean formula = false;
    StringBuilder content = new StringBuilder();
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.is("v")) {
        xml.readText(content, longestCell);
      } else if (xml.is("is")) {
        content.append(xml.readRuns(longestCell));
      } else {
        formula |= xml.is("f");
      }
    }
    String value = content.toString();
    if (value.isBlank()) {
      // A formula may rightly give the empty string, and is then typed as one.
      if (formula && !type.equals("str")) {
        doubts.accept(UNCALCULATED);
      }
      return "";
    }
    return switch (type) {
      case "", "n" ->
          numbers.text(value.strip(), style.isEmpty() ? 0 : Integer.parseInt(style), doubts);
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> value.equals("0") ? "false" : "true";
      case "d" -> value.replaceFirst("T00:00:00(\\.0+)?Z?$", "");
      default -> CellText.clean(value);
    };
  }
}
