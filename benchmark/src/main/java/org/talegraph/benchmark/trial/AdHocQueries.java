package org.talegraph.benchmark.trial;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.talegraph.benchmark.engine.Fuseki;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Talegraph.Cache;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;
import org.talegraph.benchmark.measurement.Tally;
import org.talegraph.benchmark.measurement.Timing;

/** The same query texts on our /sparql and Fuseki's, with the same heap and no result cache. */
final class AdHocQueries {
  private static final List<String> NAMES =
      List.of("one-recording", "join", "path", "aggregate", "regex", "many-rows");

  private record Result(Tally answer, Duration time) {}

  private AdHocQueries() {}

  static void compare(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    List<Result> ours;
    try (Server server = workspace.talegraph().start(Fuseki.HEAP, Cache.OFF)) {
      ours = ask(server);
    }
    try (Server server = workspace.fuseki().start()) {
      List<Result> theirs = ask(server);
      for (int i = 0; i < NAMES.size(); i++) {
        String name = NAMES.get(i);
        Result our = ours.get(i);
        Result their = theirs.get(i);
        our.answer().mustEqual(their.answer(), name + " on Fuseki");
        report.within("Ad hoc /sparql: " + name, our.time(), "Fuseki", their.time(), 1.1);
      }
    }
  }

  private static List<Result> ask(Server server) throws IOException {
    // A whole round first, or the early queries would be timed on code that is not yet compiled.
    for (String name : NAMES) {
      String query = QueryFiles.query("ad-hoc/" + name);
      Timing.warmUp(() -> server.query(query));
    }
    List<Result> results = new ArrayList<>();
    for (String name : NAMES) {
      String query = QueryFiles.query("ad-hoc/" + name);
      Tally answer = Tally.of(Server.json(server.query(query)));
      results.add(new Result(answer, Timing.warm(() -> server.query(query))));
    }
    return results;
  }
}
