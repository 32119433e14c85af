package org.talegraph.server;

import java.util.List;
import org.talegraph.config.Configuration;
import org.talegraph.diff.DiffRoutes;
import org.talegraph.http.Routes;
import org.talegraph.linkeddata.Fragments;
import org.talegraph.linkeddata.GraphStoreRoutes;
import org.talegraph.release.Derivation;
import org.talegraph.search.SearchRoutes;
import org.talegraph.store.SideStore;
import org.talegraph.store.Store;

/** What the server offers on top of its releases, and how those parts depend on each other. */
final class Features implements AutoCloseable {
  Features(Configuration configuration, Store store) {}

  static List<Derivation> derivations(Configuration configuration) {
    return List.of(Fragments::write);
  }

  List<SideStore> sideStores() {
    return List.of();
  }

  void addTo(Routes routes) {
    SearchRoutes.addTo(routes);
    DiffRoutes.addTo(routes);
    new GraphStoreRoutes(java.util.Optional.empty()).addTo(routes);
  }

  void fillReviewQueue() {}

  @Override
  public void close() {}
}
