package org.talegraph.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.access.Tokens;
import org.talegraph.access.Welcome;
import org.talegraph.admin.LoadRoutes;
import org.talegraph.admin.SiteRoutes;
import org.talegraph.admin.StoreRoutes;
import org.talegraph.admin.TokenRoutes;
import org.talegraph.catalog.ReleaseRoutes;
import org.talegraph.config.Configuration;
import org.talegraph.config.Settings;
import org.talegraph.http.Dispatcher;
import org.talegraph.http.Route;
import org.talegraph.http.Routes;
import org.talegraph.replica.Replication;
import org.talegraph.site.OwnSite;
import org.talegraph.store.Publisher;
import org.talegraph.store.Store;
import org.talegraph.variant.SimilarRoutes;

/** A running server over a store. Closing it leaves the store open for its owner to close. */
public final class TalegraphServer implements AutoCloseable {
  private final Routes routes = new Routes();
  private final String host;
  private final Tokens tokens;
  private final Welcome welcome;
  private final String publicUrl;
  private final Publisher publisher;
  private final Monitoring monitoring;
  private final Features features;
  private final LoadRoutes loads;
  private final Listener listener;
  private final Upkeep upkeep;
  private final Optional<Replication> replication;

  /**
   * Starts listening, so that a port in use is found before any long load. {@code /health} answers
   * 503 until {@link #markReady()}.
   */
  public TalegraphServer(Store store, ServerOptions options) {
    Configuration configuration = options.configuration();
    Settings settings = configuration.settings("server");
    host = options.host();
    tokens = new Tokens(store.layout(), options.adminToken().orElse(null));
    welcome = new Welcome(store.layout(), tokens);
    publicUrl = settings.text("public.url");
    OwnSite site = new OwnSite(store, configuration);
    publisher = publisher(store, configuration);
    features = new Features(configuration, store);
    replication =
        options
            .replication()
            .map(
                plan ->
                    new Replication(
                        plan, store, features.snapshotted(site), publisher.repairs(), settings));
    monitoring = new Monitoring(store, features, replication);
    store.onSwitch(features::warmUp);
    loads = new LoadRoutes(store, publisher, configuration, options.release());

    replication.ifPresent(following -> routes.admitBy(following::admit));
    monitoring.addTo(routes);
    loads.addTo(routes);
    new StoreRoutes(store, publisher.repairs(), features.sideStores()).addTo(routes);
    new TokenRoutes(store, tokens, welcome).addTo(routes);
    SiteRoutes.addTo(routes);
    new SimilarRoutes(store).addTo(routes);
    new ReleaseRoutes(store).addTo(routes);
    features.addTo(routes);
    Dispatcher dispatcher =
        new Dispatcher(routes, store, tokens, site, settings, monitoring.traffic());
    try {
      listener = new Listener(dispatcher, host, options.port(), configuration);
    } catch (RuntimeException e) {
      loads.close();
      replication.ifPresent(Replication::close);
      features.close();
      throw e;
    }
    upkeep = new Upkeep(store, publisher.repairs());
    upkeep.start();
    replication.ifPresent(Replication::start);
  }

  /** Loads releases with all that the server's features want prepared at load time. */
  public static Publisher publisher(Store store, Configuration configuration) {
    return new Publisher(store, configuration, Features.derivations(configuration));
  }

  public Publisher publisher() {
    return publisher;
  }

  /** Where no token was ever configured, makes a curator's and returns the file that holds it. */
  public Optional<Path> createFirstToken() {
    Optional<Path> file = tokens.createFirst();
    file.ifPresent(made -> welcome.expect());
    return file;
  }

  /** The link that signs the first curator in, until one has been used. */
  public Optional<String> welcomeLink() {
    String root = publicUrl.isEmpty() ? url().toString() : publicUrl;
    return welcome
        .code()
        .map(code -> StringUtils.stripEnd(root, "/") + "/app/releases#welcome=" + code);
  }

  public List<Route> routes() {
    return routes.all();
  }

  public Tokens tokens() {
    return tokens;
  }

  /** Runs the suggester over the untyped recordings, so that the review queue is not empty. */
  public void fillReviewQueue() {
    features.fillReviewQueue();
  }

  public void markReady() {
    monitoring.markReady();
    features.warmUp();
  }

  /** The address to open on this machine, with a closing slash. */
  public URI url() {
    String name = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
    return URI.create(
        "http://%s:%s/"
            .formatted(
                name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name,
                listener.port()));
  }

  /** Waits until the server has stopped. */
  public void join() {
    listener.join();
  }

  @Override
  public void close() {
    listener.close();
    loads.close();
    replication.ifPresent(Replication::close);
    upkeep.close();
    features.close();
  }
}
