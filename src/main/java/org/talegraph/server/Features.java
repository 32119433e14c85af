package org.talegraph.server;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.classification.Classifications;
import org.talegraph.config.Configuration;
import org.talegraph.config.Settings;
import org.talegraph.diff.DiffRoutes;
import org.talegraph.finding.TalegraphException;
import org.talegraph.harvest.CrawlerRoutes;
import org.talegraph.harvest.Histories;
import org.talegraph.harvest.OaiRoutes;
import org.talegraph.http.Routes;
import org.talegraph.linkeddata.Fragments;
import org.talegraph.linkeddata.GraphStoreRoutes;
import org.talegraph.linkeddata.ResourceRoutes;
import org.talegraph.openapi.OpenApiRoutes;
import org.talegraph.profile.Profile;
import org.talegraph.query.Precomputed;
import org.talegraph.query.QueryRoutes;
import org.talegraph.release.Derivation;
import org.talegraph.replica.Snapshotted;
import org.talegraph.result.Spools;
import org.talegraph.search.Indexes;
import org.talegraph.search.SearchRoutes;
import org.talegraph.site.OwnSite;
import org.talegraph.sparql.QueryRunner;
import org.talegraph.sparql.Responder;
import org.talegraph.sparql.SideGraph;
import org.talegraph.sparql.SparqlRoutes;
import org.talegraph.store.Lease;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.SideStore;
import org.talegraph.store.Store;
import org.talegraph.web.ResourcePages;
import org.talegraph.web.WebApp;

/** What the server offers on top of its releases, and how those parts depend on each other. */
final class Features implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Features.class);

  private final Configuration configuration;
  private final Store store;
  private final Classifications classifications;
  private final QueryRunner runner;
  private final Histories histories;
  private final ExecutorService warming =
      Executors.newSingleThreadExecutor(Thread.ofPlatform().name("warm-up").daemon().factory());

  Features(Configuration configuration, Store store) {
    this.configuration = configuration;
    this.store = store;
    this.classifications = new Classifications(store, configuration);
    classifications.joinReports();
    this.runner = new QueryRunner(configuration, this::sideGraph);
    this.histories = new Histories(store);
  }

  static List<Derivation> derivations(Configuration configuration) {
    return List.of(new Precomputed(configuration), Fragments::write);
  }

  long fallbacks() {
    return runner.fallbacks();
  }

  List<SideStore> sideStores() {
    return List.of(classifications.sideStore(), histories);
  }

  /** What follows the releases to a replica. */
  List<Snapshotted> snapshotted(OwnSite site) {
    return List.of(
        new Snapshotted("site", site::version, site::snapshot, site::adopt),
        new Snapshotted(
            "classifications",
            classifications::version,
            classifications::publicSnapshot,
            classifications::adopt),
        new Snapshotted("harvest", store::catalog, histories::snapshot, histories::adopt));
  }

  void addTo(Routes routes) {
    Settings settings = configuration.settings("server");

    Spools spools = new Spools(runner.limits());
    Responder responder = new Responder(spools);
    QueryRoutes queries = new QueryRoutes(configuration, runner, responder);
    ResourcePages pages = new ResourcePages(configuration, this::sideGraph);
    new SparqlRoutes(runner, responder).addTo(routes);
    queries.addTo(routes);
    SearchRoutes.addTo(routes);
    DiffRoutes.addTo(routes);
    new GraphStoreRoutes(this::sideGraph, spools).addTo(routes);
    new ResourceRoutes(configuration, this::sideGraph, pages).addTo(routes);
    classifications.addTo(routes);
    new OaiRoutes(store, histories, settings).addTo(routes);
    new CrawlerRoutes(store, settings).addTo(routes);
    new OpenApiRoutes(store, queries).addTo(routes);
    new WebApp(store, pages).addTo(routes);
  }

  /** Opens the current release in the background, so that its first reader need not. */
  void warmUp() {
    if (store.current().isPresent() && !warming.isShutdown()) {
      warming.execute(this::openCurrent);
    }
  }

  void fillReviewQueue() {
    classifications.fillReviewQueue();
  }

  @Override
  public void close() {
    warming.close();
    histories.close();
    runner.close();
    classifications.close();
  }

  private void openCurrent() {
    try (Lease lease = store.lease()) {
      lease.release().openNow();
      Indexes.of(lease.release());
    } catch (TalegraphException e) {
      LOG.warn("{}", e.getMessage());
    }
  }

  private Optional<SideGraph> sideGraph(OpenRelease release) {
    return release.profile().hasFeature(Profile.CLASSIFICATION)
        ? Optional.of(classifications)
        : Optional.empty();
  }
}
