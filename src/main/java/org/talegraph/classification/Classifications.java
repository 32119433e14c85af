package org.talegraph.classification;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.classification.ledger.Erasure;
import org.talegraph.classification.ledger.Ledger;
import org.talegraph.classification.ledger.ResultStore;
import org.talegraph.classification.routes.ClassificationRoutes;
import org.talegraph.classification.routes.SuggestionRoutes;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.RestrictedTexts;
import org.talegraph.config.Configuration;
import org.talegraph.config.Settings;
import org.talegraph.http.Routes;
import org.talegraph.journal.JournalFolder;
import org.talegraph.profile.Profile;
import org.talegraph.sparql.SideGraph;
import org.talegraph.store.Lease;
import org.talegraph.store.SideStore;
import org.talegraph.store.Store;

/** The classification feature of a server. Making it opens nothing and trains nothing. */
public final class Classifications implements SideGraph, AutoCloseable {
  private static final String GRAPH = "urn:talegraph:classifications";

  private final Store store;
  private final ResultStore results;
  private final ClassificationRoutes runs;
  private final SuggestionRoutes suggestions;

  public Classifications(Store store, Configuration configuration) {
    Settings settings = configuration.settings("classification");
    this.store = store;
    this.results = new ResultStore(store);
    Ledger ledger = new Ledger(results, configuration);
    this.runs = new ClassificationRoutes(store, results, ledger, settings);
    this.suggestions = new SuggestionRoutes(store, ledger, settings);
  }

  /** The routes answer 404 while the current release's profile lacks the feature. */
  public void addTo(Routes routes) {
    runs.addTo(routes);
    suggestions.addTo(routes);
  }

  /** From now on, a report that restricts a recording lists the runs and notes about it. */
  public void joinReports() {
    store.onRestriction(new Erasure(store, results)::list);
  }

  public SideStore sideStore() {
    return results;
  }

  /** Fills an empty folder with what the public may read of the graph. */
  public void publicSnapshot(Path target) {
    read(graph -> Uncheck.get(() -> new JournalFolder(target).fill(graph)));
  }

  /** Takes over the folder of a {@link #publicSnapshot}. */
  public void adopt(Path snapshot) throws IOException {
    results.adopt(snapshot);
  }

  /** Runs the suggester over the current release's untyped recordings, and waits for it. */
  public void fillReviewQueue() {
    try (Lease lease = store.lease()) {
      suggestions.fillQueue(lease.release(), "talegraph");
    }
  }

  @Override
  public Node name() {
    return NodeFactory.createURI(GRAPH);
  }

  @Override
  public long version() {
    return results.version();
  }

  /** The graph is empty while the current release cannot say which texts are restricted. */
  @Override
  public <T> T read(Function<Graph, T> reader) {
    if (store.current().isEmpty()) {
      return reader.apply(Graph.emptyGraph);
    }
    try (Lease lease = store.lease()) {
      if (!lease.release().profile().hasFeature(Profile.CLASSIFICATION)) {
        return reader.apply(Graph.emptyGraph);
      }
      Release release = Release.of(lease.release());
      return results.read(graph -> reader.apply(new RestrictedTexts(graph, release)));
    }
  }

  @Override
  public void close() {
    results.close();
  }
}
