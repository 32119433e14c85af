package org.talegraph.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;

/**
 * How well one line serves as the header of one kind of table.
 *
 * @param columns for each cell of the line, the column that it names, or the empty string
 */
public record HeaderMatch(Line line, TableKind kind, List<String> columns) {
  /** A header is looked for among this many lines that are not empty. */
  static final int SEARCHED_LINES = 50;

  /** A line with this many known names is a header even if it lacks a required one. */
  private static final int TELLING = 3;

  /** With this many, the table was surely meant to be read. */
  private static final int CERTAIN = 5;

  public static final Comparator<HeaderMatch> BY_MERIT =
      Comparator.comparingLong(HeaderMatch::size).thenComparing(HeaderMatch::isComplete);

  /** The best header among the lines; of equals, the first line and the first kind. */
  public static Optional<HeaderMatch> best(List<Line> lines, List<TableKind> kinds) {
    List<HeaderMatch> matches = new ArrayList<>();
    List<List<String>> keys =
        lines.stream().map(line -> line.cells().stream().map(Spelling::key).toList()).toList();
    for (TableKind kind : kinds) {
      Map<String, String> byKey = new HashMap<>();
      kind.columns().forEach(column -> byKey.put(Spelling.key(column), column));
      for (int i = 0; i < lines.size(); i++) {
        List<String> columns =
            keys.get(i).stream().map(key -> byKey.getOrDefault(key, "")).toList();
        matches.add(new HeaderMatch(lines.get(i), kind, columns));
      }
    }
    return matches.stream()
        .filter(match -> match.isComplete() || match.size() >= TELLING)
        .max(BY_MERIT);
  }

  /** The header, if the table can be read by it. Every fault is reported either way. */
  Optional<Header> accept(String file, Findings findings) {
    List<Finding> faults = new ArrayList<>();
    Map<String, Integer> positions = new HashMap<>();
    for (int position = 0; position < columns.size(); position++) {
      String column = columns.get(position);
      String written = line.cells().get(position);
      if (column.isEmpty()) {
        if (!written.isEmpty() && isComplete()) {
          faults.add(unknown(written));
        }
      } else if (positions.putIfAbsent(column, position) != null) {
        faults.add(
            Finding.error(
                    "duplicate-column",
                    "The header has \"%s\" twice. Remove or rename one.".formatted(column))
                .inColumn(column));
      }
    }
    missing().forEach(column -> faults.add(lacking(column)));
    faults.forEach(fault -> findings.add(fault.inFile(file).atRow(line.number())));
    return isComplete() ? Optional.of(new Header(file, kind, positions)) : Optional.empty();
  }

  private Finding unknown(String written) {
    String nearest = Spelling.nearest(written, kind.columns()).orElseThrow();
    return Finding.warning(
            "unknown-column",
            "The column \"%s\" is not known and was not read. The nearest known name is \"%s\"."
                .formatted(written, nearest))
        .inColumn(written);
  }

  /** A summary sheet shares a few names with the index, and should not refuse the release. */
  private Finding lacking(String column) {
    Optional<String> slip =
        line.cells().stream().filter(written -> Spelling.isSlip(written, column)).findFirst();
    String message =
        "Not read: this looks like the %s table, but it has no column \"%s\". %s"
            .formatted(
                kind.name(),
                column,
                slip.map("Rename \"%s\" if that is the one."::formatted).orElse("Add it."));
    return slip.isPresent() || size() >= CERTAIN
        ? Finding.error("unreadable-file", message)
        : Finding.warning("unknown-table", message);
  }

  private long size() {
    return columns.stream().filter(column -> !column.isEmpty()).distinct().count();
  }

  private boolean isComplete() {
    return columns.containsAll(kind.required());
  }

  private Set<String> missing() {
    Set<String> missing = new TreeSet<>(kind.required());
    columns.forEach(missing::remove);
    return missing;
  }
}
