package org.talegraph.record;

import static org.talegraph.profile.GraphPattern.RECORD;
import static org.talegraph.profile.GraphPattern.VALUE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;
import org.talegraph.profile.Field;
import org.talegraph.profile.GraphPattern;
import org.talegraph.profile.Profile;

/** The records of a graph and the values of their fields. The graph must not change meanwhile. */
public final class Records {
  /** One record. Its {@code id} is unique in the release. */
  public record Entry(Node node, String id, String label, boolean restricted) {}

  private final Graph graph;
  private final Profile profile;
  private final String base;
  private final List<Entry> entries;
  private final Map<String, Column> columns;

  private Records(Graph graph, Profile profile, String base) {
    this.graph = graph;
    this.profile = profile;
    this.base = base;
    Labels labels = new Labels(graph, profile.language());
    this.entries = NaturalOrder.sort(findEntries(labels), Entry::id);
    Map<Node, Integer> numbers = HashMap.newHashMap(entries.size());
    entries.forEach(entry -> numbers.put(entry.node(), numbers.size()));
    ColumnReader reader = new ColumnReader(graph, labels, numbers);
    this.columns =
        profile.fields().parallelStream().collect(Collectors.toMap(Field::name, reader::read));
  }

  /** Evaluates the profile over an in-memory graph, which several threads read at once. */
  public static Records of(Graph graph, Profile profile, String base) {
    return new Records(graph, profile, base);
  }

  public int size() {
    return entries.size();
  }

  /** The records, in the natural order of their ids. */
  public List<Entry> entries() {
    return entries;
  }

  public Column column(Field field) {
    return Objects.requireNonNull(columns.get(field.name()), field.name());
  }

  /** Writes what {@link RecordFile} and {@link Diff} read. */
  public void write(Path releaseFolder) {
    new RecordWriter(this, profile, new Statements(graph, profile, base)).write(releaseFolder);
  }

  private List<Entry> findEntries(Labels labels) {
    Set<Node> nodes = new HashSet<>();
    profile.recordClasses().forEach(type -> nodes.addAll(G.listPO(graph, RDF.Nodes.type, type)));
    Map<Node, List<Node>> statedIds = solve(profile.recordId());
    Map<Node, List<Node>> statedLabels = solve(profile.recordLabel());
    Set<Node> restricted = profile.restrictedIn(graph);

    Map<String, List<Node>> byId = HashMap.newHashMap(nodes.size());
    for (Node node : nodes) {
      String id = id(node, labels.rank(statedIds.getOrDefault(node, List.of())));
      byId.computeIfAbsent(id, absent -> new ArrayList<>(1)).add(node);
    }
    List<Entry> found = new ArrayList<>(nodes.size());
    byId.forEach(
        (sharedId, claimants) -> {
          for (Node node : claimants) {
            String id = claimants.size() == 1 ? sharedId : node.toString();
            String label =
                labels.rank(statedLabels.getOrDefault(node, List.of())).stream()
                    .findFirst()
                    .or(() -> labels.best(node))
                    .orElse(id);
            found.add(new Entry(node, id, label, restricted.contains(node)));
          }
        });
    return found;
  }

  /** Of several stated ids, the one in the IRI is the least likely to change. */
  private static String id(Node node, List<String> stated) {
    if (stated.size() == 1) {
      return stated.getFirst();
    }
    String local = node.isURI() ? Labels.localName(node.getURI()) : node.toString();
    return stated.isEmpty() || stated.contains(local) ? local : stated.getFirst();
  }

  private Map<Node, List<Node>> solve(Optional<GraphPattern> pattern) {
    Map<Node, List<Node>> values = new HashMap<>();
    pattern.ifPresent(
        present ->
            present.solve(
                graph,
                row -> {
                  if (row.contains(VALUE)) {
                    values
                        .computeIfAbsent(row.get(RECORD), record -> new ArrayList<>(1))
                        .add(row.get(VALUE));
                  }
                }));
    return values;
  }
}
