package org.talegraph.table.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talegraph.table.Line;

/** Repeats the value of a cell that is merged down a column in each row that it covers. */
final class MergedCells {
  private record Span(int position, int lastRow) {}

  private record Open(int lastRow, String value) {}

  private final Map<Integer, List<Span>> byFirstRow = new HashMap<>();
  private final Map<Integer, Open> open = new HashMap<>();

  /** A sheet lists its merged ranges after its rows, so they take a pass of their own. */
  MergedCells(Xml sheet) {
    while (sheet.find("mergeCell")) {
      String range = sheet.attribute("ref");
      String first = range.substring(0, Math.max(0, range.indexOf(':')));
      if (!first.isEmpty()) {
        Span span = new Span(Line.position(first), row(range.substring(first.length() + 1)));
        byFirstRow.computeIfAbsent(row(first), key -> new ArrayList<>()).add(span);
      }
    }
  }

  /** Must be given the rows in order. */
  void fill(int row, List<String> cells) {
    open.values().removeIf(merged -> merged.lastRow() < row);
    if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
      open.forEach((position, merged) -> Line.put(cells, position, merged.value()));
    }
    for (Span span : byFirstRow.getOrDefault(row, List.of())) {
      if (span.position() < cells.size()) {
        open.put(span.position(), new Open(span.lastRow(), cells.get(span.position())));
      }
    }
  }

  private static int row(String address) {
    return Integer.parseInt(address.substring(Line.letters(Line.position(address)).length()));
  }
}
