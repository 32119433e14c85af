package org.talegraph.benchmark.trial;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.talegraph.benchmark.engine.Cost;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Talegraph;
import org.talegraph.benchmark.engine.Talegraph.Cache;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;

/** What ten times the recordings cost in loading, comparing and training. */
final class Growth {
  private static final int MOST = 12;

  private Growth() {}

  static void measure(Workspace large, Scoreboard report) throws IOException, InterruptedException {
    Workspace small = large.tenth();
    compare("load", Starts.load(small), Starts.load(large), report);
    compare("diff", diff(small), diff(large), report);
    compare("training", training(small), training(large), report);
  }

  private static Cost diff(Workspace workspace) throws IOException, InterruptedException {
    Talegraph.Diff diff = workspace.talegraph().diff();
    int revised = workspace.archive().revised();
    for (String kind : List.of("added", "removed", "changed")) {
      int found = diff.answer().path(kind).size();
      if (found != revised) {
        throw new IllegalStateException(
            "the diff has %d %s, not %d".formatted(found, kind, revised));
      }
    }
    return diff.cost();
  }

  private static Cost training(Workspace workspace) throws IOException, InterruptedException {
    try (Server server = workspace.talegraph().start(workspace.plan().serveHeap(), Cache.ON)) {
      Duration start = server.cost().time();
      Training.await(server, workspace);
      Cost cost = server.cost();
      return new Cost(cost.time().minus(start), cost.resident(), cost.heap());
    }
  }

  private static void compare(String task, Cost small, Cost large, Scoreboard report) {
    String measure = "Tenfold growth, " + task + ": ";
    String times = Scoreboard.time(small.time()) + " to " + Scoreboard.time(large.time());
    row(measure + "time", times, Scoreboard.ratio(large.time(), small.time()), report);
    memory(measure + "heap", small.heap(), large.heap(), report);
    memory(measure + "resident memory", small.resident(), large.resident(), report);
  }

  private static void memory(String measure, long small, long large, Scoreboard report) {
    if (small == 0 || large == 0) {
      report.note(measure, "not measured");
    } else {
      row(measure, small + " MB to " + large + " MB", (double) large / (double) small, report);
    }
  }

  private static void row(String measure, String figures, double ratio, Scoreboard report) {
    report.check(
        measure, figures + ": " + Scoreboard.times(ratio), "at most " + MOST + "×", ratio <= MOST);
  }
}
