package org.talegraph.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talegraph.disk.Seal;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.http.Access;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.http.Traffic;
import org.talegraph.replica.Replication;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Listing;
import org.talegraph.store.Store;

/** {@code /health} and {@code /metrics}. */
final class Monitoring {
  record Health(
      String status,
      @JsonInclude @Nullable ReleaseId release,
      boolean readOnly,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ReleaseId> damaged,
      Replication.@Nullable State replication) {}

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Store store;
  private final Features features;
  private final Optional<Replication> replication;
  private volatile boolean ready;
  private boolean gauged;

  Monitoring(Store store, Features features, Optional<Replication> replication) {
    this.replication = replication;
    this.store = store;
    this.features = features;
  }

  void addTo(Routes routes) {
    routes.get("/health", this::health);
    routes.get("/metrics", Access.CURATOR, this::metrics);
  }

  Traffic traffic() {
    return new Traffic(registry);
  }

  void markReady() {
    ready = true;
  }

  private void health(Exchange exchange) throws IOException {
    if (!ready) {
      throw new TalegraphException(Kind.UNAVAILABLE, "The server is starting.");
    }
    List<Listing> damaged = damaged();
    ReleaseId current = store.catalog().current();
    // Only the current release's damage takes the server out of use.
    boolean down = damaged.stream().anyMatch(listing -> listing.id().equals(current));
    List<ReleaseId> named =
        damaged.stream()
            .filter(listing -> listing.isPublic() || exchange.isCurator())
            .map(Listing::id)
            .toList();
    exchange.json(
        down ? 503 : 200,
        new Health(
            damaged.isEmpty() ? "ok" : "damaged",
            current,
            store.isReadOnly(),
            named,
            replication.map(Replication::state).orElse(null)));
  }

  private List<Listing> damaged() {
    return store.catalog().held().stream()
        .filter(listing -> !store.soundness().check(listing, Seal.Depth.SIZES).isEmpty())
        .toList();
  }

  private void metrics(Exchange exchange) throws IOException {
    addGauges();
    exchange.send(
        200, "text/plain; version=0.0.4; charset=utf-8", registry.scrape().getBytes(UTF_8));
  }

  /** Gauges have no history, so they can wait for the first scrape and spare every start. */
  private synchronized void addGauges() {
    if (gauged) {
      return;
    }
    gauged = true;
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new FileDescriptorMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    FunctionCounter.builder("talegraph.queries.fallback", features, Features::fallbacks)
        .register(registry);
    replication.ifPresent(
        running ->
            Gauge.builder(
                    "talegraph.replication.current",
                    () -> running.state() == Replication.State.CURRENT ? 1 : 0)
                .register(registry));
    Gauge.builder("talegraph.releases.open", store, Store::openReleases).register(registry);
    Gauge.builder("talegraph.releases.held", store, s -> s.catalog().held().size())
        .register(registry);
    Gauge.builder("talegraph.releases.damaged", () -> damaged().size()).register(registry);
    Gauge.builder("talegraph.store.free", store, s -> s.folder().toFile().getUsableSpace())
        .baseUnit("bytes")
        .register(registry);
  }
}
