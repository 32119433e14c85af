package org.talegraph.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cells of a line, looked up as headers. */
final class Names {
  final Line line;
  private final boolean arePaths;
  private final Map<String, List<Integer>> exact = new HashMap<>();
  private final Map<String, List<Integer>> byKey = new HashMap<>();

  Names(Line line, Sheet.Form form) {
    this.line = line;
    this.arePaths = form == Sheet.Form.DOCUMENT;
    for (int position = 0; position < line.cells().size(); position++) {
      exact.computeIfAbsent(line.cell(position), absent -> new ArrayList<>()).add(position);
      byKey
          .computeIfAbsent(Spelling.key(line.cell(position)), absent -> new ArrayList<>())
          .add(position);
    }
    byKey.remove("");
  }

  /** Where a mapping's header stands. Its spelling is free, unless it is a path. */
  List<Integer> find(String header) {
    return exact.getOrDefault(header, arePaths ? List.of() : spelledLike(header));
  }

  List<Integer> spelledLike(String name) {
    return byKey.getOrDefault(Spelling.key(name), List.of());
  }

  /**
   * Whether the source can give a value here. A record may lack some parts of a template; a table
   * may not.
   */
  boolean has(Template source) {
    long found = source.headers().stream().filter(header -> !find(header).isEmpty()).count();
    return found == source.headers().size() || (arePaths && found > 0);
  }
}
