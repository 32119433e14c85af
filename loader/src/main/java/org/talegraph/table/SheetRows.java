package org.talegraph.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;

/** Makes the rows of one sheet whose header is known, and reports what is wrong with its lines. */
final class SheetRows {
  /** Short values repeat down a column, so equal ones share one string. */
  private static final int SHARED_LENGTH = 80;

  private static final Pattern HTML =
      Pattern.compile("(?i)</(?:p|div|span|a|i|b|em|strong)>|<br ?/?>|&(?:nbsp|amp|quot);");

  private final Sheet sheet;
  private final HeaderMatch match;
  private final Header header;
  private final TableLimits limits;
  private final Findings findings;
  private final boolean delimited;
  private final Map<String, Set<Integer>> positions = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();
  private final Set<Integer> namelessColumns = new HashSet<>();
  private final Set<String> withMarkup = new HashSet<>();
  private int narrowest = Integer.MAX_VALUE;

  SheetRows(Sheet sheet, HeaderMatch match, TableLimits limits, Findings findings) {
    this.sheet = sheet;
    this.match = match;
    this.header = match.header(sheet);
    this.limits = limits;
    this.findings = findings;
    this.delimited = sheet.form() == Sheet.Form.DELIMITED;
    for (String column : header.positions().keySet()) {
      positions.put(column, match.positionsOf(column));
      if (match.positionsOf(column).stream().anyMatch(sheet.hiddenColumns()::get)) {
        String message =
            "The column is hidden in the spreadsheet, but is read like any other. Delete it if it"
                + " is not to be published.";
        report(
            match.line(), Finding.warning("hidden-column", message).inColumn(header.shown(column)));
      }
    }
  }

  Table table() {
    return new Table(List.of(header), rows);
  }

  void add(Line line) {
    if (rows.size() == limits.rows()) {
      throw UnreadableTableException.pastLimit(
          "The table has more than %d rows. Split it.".formatted(limits.rows()),
          "rows",
          line.number());
    }
    if (!fitsHeader(line, match.line())) {
      return;
    }
    if (delimited) {
      checkWidth(line, match.line());
    }
    line.doubts().stream()
        .filter(doubt -> doubt.position() == Line.WHOLE)
        .forEach(doubt -> report(line, doubt.finding()));
    String[] cells = new String[positions.size()];
    Row row = new Row(header, line.number(), cells);
    int next = 0;
    for (Map.Entry<String, Set<Integer>> column : positions.entrySet()) {
      String cell =
          isSound(line, column.getValue(), row, column.getKey())
              ? match.read(column.getKey(), line, sheet.file())
              : "";
      checkMarkup(cell, row, column.getKey());
      cells[next++] =
          cell.isEmpty() || cell.length() > SHARED_LENGTH
              ? cell
              : shared.computeIfAbsent(cell, same -> same);
    }
    rows.add(row);
  }

  private void checkMarkup(String cell, Row row, String column) {
    if ((cell.contains("<") || cell.contains("&"))
        && HTML.matcher(cell).find()
        && withMarkup.add(column)) {
      String message =
          "The column has HTML, first in this cell. Its tags would be shown as they are written."
              + " Export it as plain text.";
      findings.add(row.at(column, Finding.warning("html-in-text", message)));
    }
  }

  /** A stray separator also shifts a row whose last cell is empty. Only its width shows that. */
  private void checkWidth(Line line, Line names) {
    int width = line.cells().size();
    narrowest = Math.min(narrowest, width);
    if (width > names.cells().size() && width > narrowest) {
      String message =
          "The row has more cells than the header, so its values may be in the wrong columns. Put"
              + " quotation marks around a cell that holds the separator.";
      report(line, Finding.warning("extra-cells", message));
    }
  }

  /** Reports values under no name. In delimited text they mean that the cells have shifted. */
  private boolean fitsHeader(Line line, Line names) {
    for (int position = 0; position < line.cells().size(); position++) {
      boolean beyond = position >= names.cells().size();
      if (line.cells().get(position).isEmpty()
          || (!beyond && !names.cells().get(position).isEmpty())) {
        continue;
      }
      if (beyond && delimited) {
        String message =
            "The row has %d cells, but the header has %d. Put quotation marks around a cell that"
                + " holds the separator.";
        report(
            line,
            Finding.error(
                "too-many-cells", message.formatted(line.cells().size(), names.cells().size())));
        return false;
      }
      if (namelessColumns.add(position)) {
        String message = "Column %s has values but no name, and was not read. Give it a header.";
        report(line, Finding.warning("nameless-column", message.formatted(Line.letters(position))));
      }
    }
    return true;
  }

  /**
   * Reports the faults of the cells that a column is made of, and says whether they can be used.
   */
  private boolean isSound(Line line, Set<Integer> own, Row row, String column) {
    for (Line.Doubt doubt : line.doubts()) {
      boolean counts =
          !doubt.finding().code().equals(Line.DATE_CELL) || match.kind().undated().contains(column);
      if (counts && own.contains(doubt.position())) {
        findings.add(row.at(column, doubt.finding()));
      }
    }
    for (int position : own) {
      String cell = line.cell(position);
      if (cell.length() > limits.cellLength()) {
        String message =
            "The cell has more than %d characters. Shorten it, or raise cell-length in"
                + " load-limits.properties.";
        findings.add(
            row.at(column, Finding.error("limit", message.formatted(limits.cellLength()))));
        return false;
      }
      if (CellText.isFormulaError(cell)) {
        String message = "The cell holds the spreadsheet's error %s. Enter the value, or empty it.";
        findings.add(row.at(column, Finding.error("formula-error", message.formatted(cell))));
        return false;
      }
    }
    return true;
  }

  void report(Line line, Finding finding) {
    findings.add(finding.inFile(sheet.file()).atRow(line.number()));
  }
}
