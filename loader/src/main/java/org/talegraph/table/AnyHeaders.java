package org.talegraph.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.talegraph.finding.Findings;

/**
 * Takes a sheet as it comes, with each column under its own header, for a look at what it holds.
 */
public final class AnyHeaders implements Headers {
  private final Predicate<String> isUsual;

  /**
   * The line with the most headers that are {@code usual} is the header, or else the first wide
   * one.
   */
  public AnyHeaders(Predicate<String> isUsual) {
    this.isUsual = isUsual;
  }

  @Override
  public Optional<HeaderMatch> best(List<Line> lines, Sheet.Form form) {
    List<Line> candidates = form == Sheet.Form.DOCUMENT ? lines.stream().limit(1).toList() : lines;
    long[] widths = candidates.stream().mapToLong(AnyHeaders::width).sorted().toArray();
    return candidates.stream()
        .filter(line -> width(line) * 2 > widths[widths.length / 2])
        .map(this::match)
        .max(Comparator.comparingLong(HeaderMatch::merit));
  }

  @Override
  public Optional<HeaderMatch> accept(Sheet sheet, List<Line> lines, Findings findings) {
    return best(lines, sheet.form());
  }

  private HeaderMatch match(Line line) {
    Map<String, List<Template>> sources = new LinkedHashMap<>();
    Map<String, List<Integer>> positions = new HashMap<>();
    for (int position = 0; position < line.cells().size(); position++) {
      String name = line.cell(position);
      if (!name.isEmpty()) {
        sources.put(name, List.of(new Template(List.of("", ""), List.of(name))));
        positions.computeIfAbsent(name, absent -> new ArrayList<>()).add(position);
      }
    }
    // One usual word may be a title above the table, or a value in it.
    long usual = sources.keySet().stream().filter(isUsual).count();
    long merit = 0;
    for (long figure :
        new long[] {
          usual > 1 ? usual : 0,
          Math.min(2, sources.size()),
          Short.MAX_VALUE - line.number(),
          sources.size()
        }) {
      merit = merit << Short.SIZE | Math.clamp(figure, 0, Short.MAX_VALUE);
    }
    return new HeaderMatch(
        line,
        new TableKind("table", Set.of(), sources.keySet()),
        sources,
        positions,
        Mapping.NONE,
        merit);
  }

  private static long width(Line line) {
    return line.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }
}
