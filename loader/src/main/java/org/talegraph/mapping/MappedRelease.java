package org.talegraph.mapping;

import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.talegraph.profile.Profile;
import org.talegraph.source.Manifest;
import org.talegraph.source.ReleaseId;
import org.talegraph.table.Origins;
import org.talegraph.vocabulary.Rdf;

/**
 * A release as a graph in memory, not yet validated. Any number of threads may read the graph.
 *
 * @param base the manifest's base IRI, or else the profile's
 * @param protectedNames keyed hashes of the names that were replaced by pseudonyms
 */
public record MappedRelease(
    ReleaseId id,
    Manifest manifest,
    Profile profile,
    String base,
    Graph graph,
    Origins origins,
    Set<String> protectedNames) {

  /** Whether anything in the graph is of one of the profile's record classes. */
  public boolean hasRecords() {
    return profile.recordClasses().stream()
        .anyMatch(type -> graph.contains(Node.ANY, Rdf.TYPE, type));
  }

  public Set<Node> records() {
    return records(graph, profile);
  }

  static Set<Node> records(Graph graph, Profile profile) {
    Set<Node> records = new LinkedHashSet<>();
    for (Node type : profile.recordClasses()) {
      graph.find(Node.ANY, Rdf.TYPE, type).forEach(triple -> records.add(triple.getSubject()));
    }
    return records;
  }
}
