package org.talegraph.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;

/**
 * Makes a table of a sheet: finds the header, and keeps the columns that it names.
 *
 * @param headers tells the header of the sheet of that name
 * @param isTotal whether a text is a word for "total"
 * @param isSkipped whether the sheet of that name is not to be read
 */
public record SheetReader(
    Function<String, Headers> headers,
    TableLimits limits,
    Predicate<String> isTotal,
    Predicate<String> isSkipped,
    Findings findings) {
  private static final Pattern NUMBER = Pattern.compile("[-0-9.,: %]*");
  private static final Pattern NUMBER_AFTER_WORD = Pattern.compile("[:= ]+[0-9.,]*$");
  private static final int LONGEST_TOTAL = 30;

  /** The first lines that are not empty, among which the header must be. */
  public static List<Line> head(Iterator<Line> lines) {
    List<Line> head = new ArrayList<>();
    while (head.size() < Headers.SEARCHED_LINES && lines.hasNext()) {
      Line line = lines.next();
      if (!line.isEmpty()) {
        head.add(line);
      }
    }
    return head;
  }

  public Optional<Table> read(Sheet sheet) {
    if (isSkipped.test(sheet.file())) {
      return Optional.empty();
    }
    boolean isDocument = sheet.form() == Sheet.Form.DOCUMENT;
    List<Line> head = isDocument ? List.of(sheet.lines().next()) : head(sheet.lines());
    return headers
        .apply(sheet.file())
        .accept(sheet, head, findings)
        .map(
            match -> {
              SheetRows rows = new SheetRows(sheet, match, limits, findings);
              Consumer<Line> add =
                  isDocument ? rows::add : line -> addUnlessLayout(line, match.line(), rows);
              head.stream().filter(line -> line.number() > match.line().number()).forEach(add);
              sheet.lines().forEachRemaining(add);
              return rows.table();
            });
  }

  private void addUnlessLayout(Line line, Line names, SheetRows rows) {
    // Tables that were joined end to end repeat their header.
    if (line.isEmpty() || line.cells().equals(names.cells())) {
      return;
    }
    if (holdsTotals(line)) {
      String message =
          "This is a spreadsheet's row of totals, and was not read. Delete it to end this warning.";
      rows.report(line, Finding.warning("totals-row", message));
    } else {
      rows.add(line);
    }
  }

  /** Whether the line opens with a word for "total", and has nothing else but numbers. */
  private boolean holdsTotals(Line line) {
    List<String> filled = line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return !filled.isEmpty()
        && filled.getFirst().length() <= LONGEST_TOTAL
        && filled.stream().skip(1).allMatch(cell -> NUMBER.matcher(cell).matches())
        && isTotal.test(NUMBER_AFTER_WORD.matcher(filled.getFirst()).replaceFirst(""));
  }
}
