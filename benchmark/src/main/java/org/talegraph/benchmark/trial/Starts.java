package org.talegraph.benchmark.trial;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.talegraph.benchmark.engine.Cost;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Talegraph.Cache;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;
import org.talegraph.benchmark.measurement.Timing;

/** The time from starting the process to its first answer. */
final class Starts {
  private static final int RESTARTS = 5;

  private Starts() {}

  static void fromTables(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    Cost ours = load(workspace);
    int heap = workspace.plan().loadHeap();
    report.check("Loading in a " + heap + " MB heap", ours.memory(), "1024 MB", heap <= 1024);
    Duration loading = workspace.fuseki().load();
    Duration validating = workspace.fuseki().validate();
    String jena =
        "tdbloader (%s) and shacl (%s)"
            .formatted(Scoreboard.time(loading), Scoreboard.time(validating));
    report.within("Table to serving", ours.time(), jena, loading.plus(validating), 0.75);
  }

  /** Loads the first edition anew, and checks that every recording is served. */
  static Cost load(Workspace workspace) throws IOException, InterruptedException {
    return workspace
        .talegraph()
        .load(
            server -> {
              Cost cost = server.cost();
              int total = Server.json(server.get("/search")).path("total").asInt();
              if (total != workspace.archive().recordings()) {
                throw new IllegalStateException("the load gave " + total + " recordings");
              }
              return cost;
            });
  }

  static void fromStore(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    List<Duration> ours = new ArrayList<>();
    List<Duration> theirs = new ArrayList<>();
    for (int i = 0; i < RESTARTS; i++) {
      try (Server server = workspace.talegraph().start(workspace.plan().serveHeap(), Cache.ON)) {
        ours.add(server.cost().time());
      }
      try (Server server = workspace.fuseki().start()) {
        theirs.add(server.cost().time());
      }
    }
    report.within(
        "Restart on an existing store",
        new Timing(ours).percentile(50),
        "Fuseki",
        new Timing(theirs).percentile(50),
        1.5);
  }
}
