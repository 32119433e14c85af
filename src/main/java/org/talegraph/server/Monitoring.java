package org.talegraph.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.http.Access;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.http.Traffic;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Store;

/** {@code /health} and {@code /metrics}. */
final class Monitoring {
  record Health(String status, @JsonInclude @Nullable ReleaseId release, boolean readOnly) {}

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Store store;
  private volatile boolean ready;
  private boolean gauged;

  Monitoring(Store store) {
    this.store = store;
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
    exchange.json(200, new Health("ok", store.catalog().current(), store.isReadOnly()));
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
    Gauge.builder("talegraph.releases.open", store, Store::openReleases).register(registry);
    Gauge.builder("talegraph.releases.held", store, s -> s.catalog().held().size())
        .register(registry);
    Gauge.builder("talegraph.store.free", store, s -> s.folder().toFile().getUsableSpace())
        .baseUnit("bytes")
        .register(registry);
  }
}
