package org.talegraph.http;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The request log and the request metrics. */
public final class Traffic {
  private static final Logger LOG = LoggerFactory.getLogger("requests");
  private static final Duration[] BUCKETS =
      LongStream.of(5, 25, 100, 500, 2500, 10_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private record Series(String method, String route, int status) {}

  private final MeterRegistry registry;
  private final Map<Series, Timer> timers = new ConcurrentHashMap<>();

  public Traffic(MeterRegistry registry) {
    this.registry = registry;
  }

  void watch(AnswerCache cache) {
    Gauge.builder("talegraph.cache.size", cache, AnswerCache::bytes)
        .baseUnit("bytes")
        .register(registry);
  }

  void record(HttpServletRequest request, int status, Optional<Route> route, long nanos) {
    // No query string and no header is logged, so a token cannot reach the log even by mistake.
    LOG.info(
        "{} {} {} {} {} ms",
        request.getRemoteAddr(),
        request.getMethod(),
        request.getRequestURI(),
        status,
        TimeUnit.NANOSECONDS.toMillis(nanos));
    Series series =
        new Series(
            route.map(Route::method).orElse("other"),
            route.map(Route::path).orElse("none"),
            status);
    timers.computeIfAbsent(series, this::timer).record(nanos, TimeUnit.NANOSECONDS);
  }

  private Timer timer(Series series) {
    return Timer.builder("talegraph.requests")
        .tag("method", series.method())
        .tag("route", series.route())
        .tag("status", String.valueOf(series.status()))
        .serviceLevelObjectives(BUCKETS)
        .register(registry);
  }
}
