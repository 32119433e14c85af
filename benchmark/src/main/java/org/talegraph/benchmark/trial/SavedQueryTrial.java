package org.talegraph.benchmark.trial;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.talegraph.benchmark.archive.InventedArchive.Edition;
import org.talegraph.benchmark.engine.Fuseki;
import org.talegraph.benchmark.engine.Peer;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Talegraph;
import org.talegraph.benchmark.engine.Talegraph.Cache;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;
import org.talegraph.benchmark.measurement.Tally;
import org.talegraph.benchmark.measurement.Timing;

/**
 * One of the five competency questions. The peers' wordings are in saved/NAME.rq.
 *
 * @param keys the columns on which answers must agree, along with {@code count}
 * @param cut the length of a ranking that is cut short
 */
record SavedQueryTrial(String name, String parameters, List<String> keys, String count, int cut) {
  private static final int WHOLE = Integer.MAX_VALUE;
  private static final Duration USE_BEFORE_ACTIVATION = Duration.ofSeconds(10);
  private static final List<SavedQueryTrial> FIVE =
      List.of(
          new SavedQueryTrial(
              "tales-by-type", "?type=707", List.of("recording", "volume", "taleDesc"), "", WHOLE),
          new SavedQueryTrial(
              "top-types", "", List.of("atuCode", "atuPrefLabel"), "taleCount", WHOLE),
          new SavedQueryTrial("top-narrators", "", List.of("narratorKey"), "taleCount", 20),
          new SavedQueryTrial(
              "collectors-by-year", "", List.of("collector", "year"), "taleCount", WHOLE),
          new SavedQueryTrial("coverage", "", List.of("metric"), "count", WHOLE));

  private record Result(Tally answer, Duration first, Duration repeated) {}

  static void compare(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    List<Result> ours = callTalegraph(workspace, report);
    for (Peer peer : workspace.peers()) {
      Duration ourSum = Duration.ZERO;
      Duration theirSum = Duration.ZERO;
      try (Server server = peer.start()) {
        for (int i = 0; i < FIVE.size(); i++) {
          ourSum = ourSum.plus(ours.get(i).repeated());
          theirSum = theirSum.plus(FIVE.get(i).compare(ours.get(i), peer, server, report));
        }
      }
      if (peer instanceof Fuseki) {
        report.faster("The five saved queries, repeated", ourSum, peer.name(), theirSum, 500);
      }
    }
  }

  /** The server has been answering from the other edition, and has nothing cached for this one. */
  private static List<Result> callTalegraph(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    Talegraph talegraph = workspace.talegraph();
    try (Server server = talegraph.start(workspace.plan().serveHeap(), Cache.ON)) {
      List<String> times = callEach(server).stream().map(Scoreboard::time).toList();
      report.note("The five saved queries, first calls after a restart", String.join(", ", times));
    }
    try (Server server = talegraph.startWithBoth()) {
      Talegraph.activate(server, Edition.SECOND);
      callEach(server);
      new Crowd(server, workspace.archive().seed()).rush(USE_BEFORE_ACTIVATION);
      Talegraph.activate(server, Edition.FIRST);
      List<Duration> first = callEach(server);
      List<Result> results = new ArrayList<>();
      for (SavedQueryTrial query : FIVE) {
        Tally answer = Tally.of(Server.json(server.get(query.path())), query.keys, query.count);
        Duration repeated = Timing.warm(() -> server.get(query.path()));
        results.add(new Result(answer, first.get(results.size()), repeated));
      }
      return results;
    }
  }

  private static List<Duration> callEach(Server server) throws IOException {
    List<Duration> times = new ArrayList<>();
    for (SavedQueryTrial query : FIVE) {
      times.add(Timing.once(() -> server.get(query.path())));
    }
    return times;
  }

  private Duration compare(Result ours, Peer peer, Server server, Scoreboard report)
      throws IOException {
    Wordings.Choice choice = Wordings.fastest(Wordings.of("saved/" + name, ""), server);
    Tally answer = Tally.of(choice.answer(), keys, count);
    ours.answer().top(cut).mustEqual(answer.top(cut), name + " on " + peer.name());
    Duration time = Timing.warm(() -> server.query(choice.query()));
    if (peer instanceof Fuseki) {
      report.note(name + ", repeated", Scoreboard.speedUp(ours.repeated(), peer.name(), time));
    } else {
      report.faster(name + ", first call after activation", ours.first(), peer.name(), time, 1);
    }
    return time;
  }

  private String path() {
    return "/queries/" + name + parameters;
  }
}
