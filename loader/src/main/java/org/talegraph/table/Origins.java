package org.talegraph.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;

/**
 * Remembers where each resource came from, so that a finding about the graph can name a file and a
 * row. It keeps no cell.
 */
public final class Origins {
  private record Origin(String file, @Nullable Integer row, @Nullable Header header) {}

  private final Map<Node, Origin> origins = new HashMap<>();
  private final Map<String, Origin> files = new HashMap<>();
  private final Map<Node, List<String>> columns = new HashMap<>();

  /** Notes the row that gave rise to a resource. The first origin of a resource stands. */
  public void put(Node resource, Row row) {
    origins.computeIfAbsent(resource, key -> new Origin(row.file(), row.number(), row.header()));
  }

  /** Notes the RDF file that describes a resource. */
  public void put(Node resource, String file) {
    origins.putIfAbsent(resource, files.computeIfAbsent(file, key -> new Origin(file, null, null)));
  }

  /** Names a column that feeds a property. Of several, the first that the table has is shown. */
  public void column(Node property, String column) {
    columns.computeIfAbsent(property, key -> new ArrayList<>()).add(column);
  }

  public boolean isEmpty() {
    return origins.isEmpty();
  }

  public boolean knows(Node resource) {
    return origins.containsKey(resource);
  }

  /** The finding with the file and row of {@code focus}, where those are known. */
  public Finding locate(Finding finding, Node focus) {
    Origin origin = origins.get(focus);
    return origin == null ? finding : finding.inFile(origin.file()).atRow(origin.row());
  }

  /** As {@link #locate(Finding, Node)}, and with the column that feeds {@code property}. */
  public Finding locate(Finding finding, Node focus, Node property) {
    Origin origin = origins.get(focus);
    Header header = origin == null ? null : origin.header();
    if (header == null) {
      return locate(finding, focus);
    }
    return columns.getOrDefault(property, List.of()).stream()
        .filter(header.positions()::containsKey)
        .map(header::shown)
        .findFirst()
        .map(locate(finding, focus)::inColumn)
        .orElseGet(() -> locate(finding, focus));
  }
}
