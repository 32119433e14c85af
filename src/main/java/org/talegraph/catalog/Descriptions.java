package org.talegraph.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.DCAT;
import org.talegraph.finding.TalegraphException;
import org.talegraph.mapping.DatasetDescription;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.store.Lease;
import org.talegraph.store.Store;
import org.talegraph.vocabulary.Rdf;

/** Finds the resource by which each release's graph describes itself. Thread-safe. */
final class Descriptions {
  private final Store store;
  private final Map<String, Optional<Node>> byHash = new ConcurrentHashMap<>();

  Descriptions(Store store) {
    this.store = store;
  }

  /** Empty where the graph has none, or several that could be meant, or cannot be read. */
  Optional<Node> of(ReleaseInfo release) {
    try {
      return byHash.computeIfAbsent(release.hash(), any -> find(release));
    } catch (TalegraphException damaged) {
      return Optional.empty();
    }
  }

  private Optional<Node> find(ReleaseInfo release) {
    try (Lease lease = store.lease(release.id())) {
      DatasetGraph data = lease.release().dataset();
      List<Node> all =
          data.calculateRead(
              () -> G.listPO(data.getDefaultGraph(), Rdf.TYPE, DCAT.Dataset.asNode()));
      Node own = NodeFactory.createURI(DatasetDescription.iriOf(release.base(), release.id()));
      return all.stream()
          .filter(Node::isURI)
          .filter(dataset -> all.size() == 1 || dataset.equals(own))
          .findFirst();
    }
  }
}
