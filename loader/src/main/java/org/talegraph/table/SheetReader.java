package org.talegraph.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;

/** Makes a table of the lines of one sheet: finds the header, and keeps the known columns. */
public final class SheetReader {
  /** Short values repeat down a column, so equal ones share one string. */
  private static final int SHARED_LENGTH = 80;

  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|#{3,})");

  private final String file;
  private final boolean delimited;
  private final TableLimits limits;
  private final Findings findings;
  private final Map<String, String> shared = new HashMap<>();
  private final Set<Integer> namelessColumns = new HashSet<>();
  private int narrowest = Integer.MAX_VALUE;

  public SheetReader(String file, boolean delimited, TableLimits limits, Findings findings) {
    this.file = file;
    this.delimited = delimited;
    this.limits = limits;
    this.findings = findings;
  }

  /** The first lines that are not empty, among which the header must be. */
  public static List<Line> head(Iterator<Line> lines) {
    List<Line> head = new ArrayList<>();
    while (head.size() < HeaderMatch.SEARCHED_LINES && lines.hasNext()) {
      Line line = lines.next();
      if (!line.isEmpty()) {
        head.add(line);
      }
    }
    return head;
  }

  public Optional<Table> read(Iterator<Line> lines, List<TableKind> kinds) {
    List<Line> head = head(lines);
    Optional<HeaderMatch> match = HeaderMatch.best(head, kinds);
    if (match.isEmpty()) {
      findings.add(unrecognised(head, kinds).inFile(file));
      return Optional.empty();
    }
    Line names = match.get().line();
    return match
        .get()
        .accept(file, findings)
        .map(
            header -> {
              List<Row> rows = new ArrayList<>();
              head.forEach(line -> add(line, names, header, rows));
              lines.forEachRemaining(line -> add(line, names, header, rows));
              return new Table(header, rows);
            });
  }

  private void add(Line line, Line names, Header header, List<Row> rows) {
    // Tables that were joined end to end repeat their header.
    if (line.number() <= names.number() || line.isEmpty() || line.cells().equals(names.cells())) {
      return;
    }
    if (rows.size() == limits.rows()) {
      throw UnreadableTableException.pastLimit(
          "The table has more than %d rows. Split it.".formatted(limits.rows()),
          "rows",
          line.number());
    }
    if (!fitsHeader(line, names)) {
      return;
    }
    if (delimited) {
      checkWidth(line, names);
    }
    String[] cells = new String[names.cells().size()];
    Arrays.fill(cells, "");
    Row row = new Row(header, line.number(), cells);
    header
        .positions()
        .forEach(
            (column, position) -> {
              if (position < line.cells().size()) {
                cells[position] = checked(line.cells().get(position), row, column);
              }
              Finding doubt = line.doubts().get(position);
              if (doubt != null) {
                findings.add(row.at(column, doubt));
              }
            });
    rows.add(row);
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

  private String checked(String cell, Row row, String column) {
    if (cell.length() > limits.cellLength()) {
      String message =
          "The cell has more than %d characters. Shorten it, or raise cell-length in"
              + " load-limits.properties.";
      findings.add(row.at(column, Finding.error("limit", message.formatted(limits.cellLength()))));
      return "";
    }
    if (cell.startsWith("#") && FORMULA_ERROR.matcher(cell).matches()) {
      String message = "The cell holds the spreadsheet's error %s. Enter the value, or empty it.";
      findings.add(row.at(column, Finding.error("formula-error", message.formatted(cell))));
      return "";
    }
    return cell.length() > SHARED_LENGTH ? cell : shared.computeIfAbsent(cell, same -> same);
  }

  private void report(Line line, Finding finding) {
    findings.add(finding.inFile(file).atRow(line.number()));
  }

  private static Finding unrecognised(List<Line> head, List<TableKind> kinds) {
    if (head.isEmpty()) {
      return Finding.info("skipped-file", "Skipped: it is empty.");
    }
    if (kinds.isEmpty()) {
      return Finding.warning("unknown-table", "Skipped: this profile reads no tables.");
    }
    String expected =
        kinds.stream()
            .map(
                kind ->
                    String.join(" and ", new TreeSet<>(kind.required())) + " for " + kind.name())
            .collect(Collectors.joining("; "));
    return Finding.warning(
        "unknown-table",
        "Skipped: no row near the top is a known header. A header needs " + expected + ".");
  }
}
