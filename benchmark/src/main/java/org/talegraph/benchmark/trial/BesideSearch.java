package org.talegraph.benchmark.trial;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Talegraph.Cache;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;
import org.talegraph.benchmark.measurement.Timing;

/** What is measured in pages of {@code /search}, on one server with no result cache. */
final class BesideSearch {
  private BesideSearch() {}

  /**
   * Both are timed until the answer begins, since sending the map's data is no work of the index.
   */
  static void map(Workspace workspace, Scoreboard report) throws IOException, InterruptedException {
    try (Server server = workspace.talegraph().start(workspace.plan().serveHeap(), Cache.OFF)) {
      Training.await(server, workspace);
      for (String selection : List.of("", "type=707&decade=1930")) {
        String page = "/search?" + selection;
        String map = page + "&format=geojson";
        JsonNode places = Server.json(server.get(map));
        long counted = places.findValues("count").stream().mapToLong(JsonNode::asLong).sum();
        if (counted == 0
            || counted + places.required("unlocated").asLong()
                != Server.json(server.get(page)).required("total").asLong()) {
          throw new IllegalStateException("The map of " + page + " does not add up to its total.");
        }
        compare(
            "The map's %d places for %s".formatted(places.required("features").size(), page),
            untilAnswer(server, map),
            untilAnswer(server, page),
            3,
            report);
      }
    }
  }

  /** For a recording with only a summary, and for one with a transcript. */
  static void similar(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    try (Server server = workspace.talegraph().start(workspace.plan().serveHeap(), Cache.OFF)) {
      Training.await(server, workspace);
      JsonNode ids =
          Server.json(server.query(QueryFiles.query("page/texts"))).at("/results/bindings/0");
      Function<String, String> path =
          kind -> "/similar?id=" + ids.at("/" + kind + "/value").asText();
      report.note(
          "First call of /similar",
          Scoreboard.time(Timing.once(() -> server.get(path.apply("summary")))));
      for (String kind : List.of("summary", "transcript")) {
        if (Server.json(server.get(path.apply(kind))).required("items").isEmpty()) {
          throw new IllegalStateException(path.apply(kind) + " finds nothing.");
        }
        compare(
            "The texts nearest to a " + kind,
            Timing.warm(() -> server.get(path.apply(kind))),
            Timing.warm(() -> server.get("/search")),
            10,
            report);
      }
    }
  }

  private static Duration untilAnswer(Server server, String path) throws IOException {
    Timing.warmUp(() -> server.get(path));
    List<Duration> runs = new ArrayList<>();
    Timing.warmUp(() -> runs.add(server.untilAnswer(path, false)));
    return new Timing(runs).percentile(50);
  }

  private static void compare(
      String measure, Duration time, Duration page, int most, Scoreboard report) {
    double pages = (double) time.toNanos() / page.toNanos();
    report.check(
        measure,
        String.format(
            Locale.ROOT,
            "%s, a page %s: %.2f× the time",
            Scoreboard.time(time),
            Scoreboard.time(page),
            pages),
        "at most " + most + "×",
        pages <= most);
  }
}
