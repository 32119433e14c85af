package org.talegraph.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One line taken as the header of one kind of table.
 *
 * @param sources the sources of each column that the line has
 * @param positions where each header of those sources stands; one that is repeated has several
 * @param mapping the mapping that was applied
 * @param merit greater for the better of two matches
 */
public record HeaderMatch(
    Line line,
    TableKind kind,
    Map<String, List<Template>> sources,
    Map<String, List<Integer>> positions,
    Mapping mapping,
    long merit) {
  boolean isComplete() {
    return sources.keySet().containsAll(kind.required());
  }

  Set<Integer> positionsOf(String column) {
    Set<Integer> own = new TreeSet<>();
    for (Template source : sources.getOrDefault(column, List.of())) {
      source.headers().forEach(name -> own.addAll(positions.getOrDefault(name, List.of())));
    }
    return own;
  }

  /** The line's other headers. */
  List<String> unread() {
    Set<Integer> read = new HashSet<>();
    positions.values().forEach(read::addAll);
    return IntStream.range(0, line.cells().size())
        .filter(position -> !read.contains(position))
        .mapToObj(line::cell)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  Header header(Sheet sheet) {
    Map<String, Integer> inRow = new LinkedHashMap<>();
    Map<String, String> mapped = new HashMap<>();
    for (String column : sources.keySet()) {
      inRow.put(column, inRow.size());
      if (mapping.columns().containsKey(column)) {
        // A path says less to a reader than our name does.
        List<String> theirs = positionsOf(column).stream().map(line::cell).distinct().toList();
        mapped.put(
            column,
            sheet.form() == Sheet.Form.DOCUMENT || theirs.isEmpty()
                ? column
                : String.join(", ", theirs));
      }
    }
    return new Header(sheet.file(), kind, inRow, mapped, unread());
  }

  /**
   * The cell of a column in one row. A column that identifies the row takes its first value alone.
   */
  String read(String column, Line row, String file) {
    List<Template> own = sources.getOrDefault(column, List.of());
    if (!mapping.columns().containsKey(column) && own.size() == 1) {
      List<Integer> only = positions.getOrDefault(column, List.of());
      if (only.size() == 1 && !row.cell(only.getFirst()).contains(Line.BETWEEN_VALUES)) {
        return mapping.translate(column, row.cell(only.getFirst()));
      }
    }
    List<String> values =
        own.stream().flatMap(source -> fill(column, source, row, file).stream()).toList();
    List<String> ours =
        (values.isEmpty() ? Stream.of("") : values.stream())
            .map(value -> mapping.translate(column, value))
            .filter(value -> !value.isEmpty())
            .distinct()
            .limit(kind.required().contains(column) ? 1 : Long.MAX_VALUE)
            .toList();
    // A row is open only if all its sources say so.
    boolean disputed = column.equals(Mapping.RIGHTS) && ours.size() > 1;
    return ours.stream()
        .filter(value -> !(disputed && value.equals("open")))
        .collect(Collectors.joining(Line.BETWEEN_VALUES));
  }

  /** An empty cell under "Publish" may forbid, if the mapping has a word for the bare template. */
  private List<String> fill(String column, Template source, Line row, String file) {
    List<String> filled = source.fill(name -> valuesOf(name, row, file));
    if (!filled.isEmpty() || !column.equals(Mapping.RIGHTS)) {
      return filled;
    }
    String label = String.join("", source.texts()).strip();
    return label.isEmpty() || mapping.translate(column, label).equals(label)
        ? filled
        : List.of(label);
  }

  private List<String> valuesOf(String name, Line row, String file) {
    return switch (name) {
      case Template.ROW -> List.of(Integer.toString(row.number()));
      case Template.FILE -> List.of(file.replaceFirst("(?i)\\.[a-z]+(\\.gz)?(?=$| \\[)", ""));
      default ->
          positions.getOrDefault(name, List.of()).stream()
              .flatMap(position -> Line.values(row.cell(position)).stream())
              .toList();
    };
  }
}
