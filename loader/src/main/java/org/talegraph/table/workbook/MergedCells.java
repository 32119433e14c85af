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

  void add(int position, int firstRow, int lastRow) {
    byFirstRow.computeIfAbsent(firstRow, key -> new ArrayList<>()).add(new Span(position, lastRow));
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
}
