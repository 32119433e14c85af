package org.talegraph.benchmark.trial;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.talegraph.benchmark.engine.Fuseki;
import org.talegraph.benchmark.engine.Peer;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Talegraph.Cache;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;
import org.talegraph.benchmark.measurement.Tally;
import org.talegraph.benchmark.measurement.Timing;

/**
 * A page with a total, 20 rows and six facets: one call of /search, or eight queries of a peer.
 *
 * @param selection facet=value, the narrowest first; each has its pattern in page/selection/
 */
record FacetedPage(List<String> selection, int timesFuseki, int timesVirtuoso) {
  private static final List<FacetedPage> PAGES =
      List.of(
          new FacetedPage(List.of(), 200, 75),
          new FacetedPage(List.of("type=707", "decade=1930"), 20, 4),
          new FacetedPage(List.of("volume=north_1", "type=707"), 20, 4));
  private static final List<String> FACETS =
      List.of("type", "narrator", "collector", "place", "volume", "decade");
  private static final int VALUES_IN_A_FACET = 20;

  /** The value under which /search counts the records that lack a facet, as the peers do not. */
  private static final String LACKING = "_none";

  private static final String TOTAL = "total";
  private static final String ROWS = "rows";

  private record Result(Map<String, Tally> parts, Duration time) {
    Tally part(String name) {
      return Objects.requireNonNull(parts.get(name));
    }
  }

  static void compare(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    Map<FacetedPage, Result> ours = new LinkedHashMap<>();
    try (Server server = workspace.talegraph().start(workspace.plan().serveHeap(), Cache.OFF)) {
      for (FacetedPage page : PAGES) {
        ours.put(page, page.search(server));
      }
    }
    for (Peer peer : workspace.peers()) {
      try (Server server = peer.start()) {
        for (Map.Entry<FacetedPage, Result> our : ours.entrySet()) {
          FacetedPage page = our.getKey();
          page.report(our.getValue(), peer, page.query(server), report);
        }
      }
    }
  }

  private void report(Result ours, Peer peer, Result theirs, Scoreboard report) {
    String name =
        selection.isEmpty() ? "Unfiltered page" : "Page of " + String.join("&", selection);
    for (String part : theirs.parts().keySet()) {
      ours.part(part).mustEqual(theirs.part(part), name + ", " + part + " on " + peer.name());
    }
    int times = peer instanceof Fuseki ? timesFuseki : timesVirtuoso;
    report.faster(name, ours.time(), peer.name(), theirs.time(), times);
  }

  private Result search(Server server) throws IOException {
    String path = "/search?" + String.join("&", selection);
    JsonNode page = Server.json(server.get(path));
    Map<String, Tally> parts = new HashMap<>();
    parts.put(TOTAL, new Tally(Map.of("", page.required(TOTAL).asLong())));
    Map<String, Long> rows = new HashMap<>();
    page.required("items").forEach(item -> rows.put(item.required("id").asText(), 1L));
    parts.put(ROWS, new Tally(rows));
    for (String facet : FACETS) {
      Map<String, Long> counts = new HashMap<>();
      for (JsonNode value : page.required("facets").required(facet)) {
        if (value.required("count").asLong() > 0) {
          counts.put(value.required("value").asText(), value.required("count").asLong());
        }
      }
      counts.remove(LACKING);
      parts.put(facet, new Tally(counts).top(VALUES_IN_A_FACET));
    }
    return new Result(parts, Timing.warm(() -> server.get(path)));
  }

  private Result query(Server server) throws IOException {
    List<String> names = new ArrayList<>(List.of(TOTAL, ROWS));
    names.addAll(FACETS);
    Map<String, Tally> parts = new LinkedHashMap<>();
    List<String> queries = new ArrayList<>();
    for (String part : names) {
      Wordings.Choice choice = Wordings.fastest(wordings(part), server);
      Tally tally = Tally.of(choice.answer(), List.of("value"), Tally.COUNT);
      parts.put(part, FACETS.contains(part) ? tally.top(VALUES_IN_A_FACET) : tally);
      queries.add(choice.query());
    }
    Duration time =
        Timing.warm(
            () -> {
              for (String query : queries) {
                server.query(query);
              }
            });
    return new Result(parts, time);
  }

  /** A facet's counts ignore its own selection, as on /search. */
  private List<String> wordings(String part) throws IOException {
    StringBuilder patterns = new StringBuilder();
    for (String choice : selection) {
      String facet = choice.substring(0, choice.indexOf('='));
      if (!facet.equals(part)) {
        patterns.append(QueryFiles.text("page/selection/" + facet));
      }
    }
    List<String> wordings = new ArrayList<>(Wordings.of("page/" + part, patterns.toString()));
    if (!patterns.isEmpty()) {
      // As a subquery, the selection is kept first in the join, whatever the optimiser thinks.
      wordings.addAll(Wordings.of("page/" + part, "{ SELECT ?record { " + patterns + " } }"));
    }
    return wordings;
  }
}
