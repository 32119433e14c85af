package org.talegraph.benchmark.trial;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.talegraph.benchmark.engine.Fuseki;
import org.talegraph.benchmark.engine.Peer;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Talegraph.Cache;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;
import org.talegraph.benchmark.measurement.Timing;

/**
 * The first call of every saved query and every kind of page, on a server that has had some other
 * use and has no result cache.
 */
final class FirstCalls {
  private static final Duration TARGET = Duration.ofMillis(500);
  private static final Duration USE = Duration.ofSeconds(20);
  private static final List<String> PAGES =
      List.of(
          "/",
          "/search",
          "/app/types",
          "/app/types?all=true",
          "/app/records",
          "/app/people",
          "/app/places",
          "/rdf/ontology",
          "/releases",
          "/openapi.json",
          "/queries");

  /** The resources with the most links to them make the heaviest pages. */
  private static final String BUSIEST = "page/busiest";

  private FirstCalls() {}

  static void measure(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    Map<String, Duration> slowQueries = new LinkedHashMap<>();
    Map<String, String> texts = new HashMap<>();
    try (Server server = workspace.talegraph().start(workspace.plan().serveHeap(), Cache.OFF)) {
      Training.await(server, workspace);
      new Crowd(server, workspace.archive().seed()).rush(USE);
      for (String page : PAGES) {
        note(
            page,
            server.untilAnswer(page, page.startsWith("/app") || page.startsWith("/rdf")),
            report);
      }
      JsonNode busiest =
          Server.json(server.query(QueryFiles.query(BUSIEST))).at("/results/bindings");
      for (String path : new TreeSet<>(busiest.findValuesAsText("value"))) {
        note("/rdf/" + path, server.untilAnswer("/rdf/" + path, true), report);
      }
      for (JsonNode query : Server.json(server.get("/queries")).required("queries")) {
        boolean needsValue =
            query.path("parameters").findValues("required").stream().anyMatch(JsonNode::asBoolean);
        String path = URI.create(query.path("example").asText()).getRawPath();
        String call =
            needsValue
                ? path + "?" + URI.create(query.path("example").asText()).getRawQuery()
                : path;
        Duration time = server.untilAnswer(call, false);
        if (time.compareTo(TARGET) < 0) {
          note(call, time, report);
        } else {
          slowQueries.put(call, time);
          texts.put(call, query.path(needsValue ? "exampleQuery" : "query").asText());
        }
      }
    }
    compareSlow(slowQueries, texts, workspace, report);
  }

  private static void compareSlow(
      Map<String, Duration> slow, Map<String, String> texts, Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    Optional<Peer> virtuoso =
        workspace.peers().stream().filter(peer -> !(peer instanceof Fuseki)).findFirst();
    if (slow.isEmpty() || virtuoso.isEmpty()) {
      slow.forEach((call, time) -> note(call, time, report));
      return;
    }
    try (Server server = virtuoso.get().start()) {
      for (Map.Entry<String, Duration> call : slow.entrySet()) {
        String text = Objects.requireNonNull(texts.get(call.getKey()));
        try {
          report.faster(
              "First call of " + call.getKey(),
              call.getValue(),
              "Virtuoso",
              Timing.brief(() -> server.query(text)),
              1);
        } catch (Server.Refusal refused) {
          note(call.getKey() + ", which Virtuoso refuses", call.getValue(), report);
        }
      }
    }
  }

  private static void note(String call, Duration time, Scoreboard report) {
    report.check(
        "First call of " + call, Scoreboard.time(time), "under 500 ms", time.compareTo(TARGET) < 0);
  }
}
