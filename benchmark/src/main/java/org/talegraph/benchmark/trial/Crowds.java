package org.talegraph.benchmark.trial;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.talegraph.benchmark.archive.InventedArchive.Edition;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Talegraph;
import org.talegraph.benchmark.engine.Talegraph.Cache;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;
import org.talegraph.benchmark.measurement.Timing;

/** Many clients at once: in the small heap, and while a curator publishes a release. */
final class Crowds {
  private Crowds() {}

  static void inSmallHeap(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    int heap = workspace.plan().serveHeap();
    Duration time = workspace.plan().crowdTime().dividedBy(6);
    try (Server server = workspace.talegraph().start(heap, Cache.ON)) {
      Training.await(server, workspace);
      Crowd crowd = new Crowd(server, workspace.archive().seed());
      String figures = describe(crowd.rush(time), time);
      report.check(
          "Serving " + Crowd.CLIENTS + " clients in a " + heap + " MB heap",
          String.join("; ", server.cost().memory(), figures, crowd.describeErrors()),
          "512 MB, no errors",
          heap <= 512 && crowd.hadNoErrors());
    }
  }

  static void duringReload(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    Path revision = workspace.zippedRevision();
    Duration time = workspace.plan().crowdTime();
    workspace
        .talegraph()
        .revise(
            server -> {
              Crowd crowd = new Crowd(server, workspace.archive().seed());
              FutureTask<Duration> reload =
                  new FutureTask<>(() -> Timing.once(() -> Talegraph.publish(server, revision)));
              Thread.ofPlatform().start(reload);
              String figures = describe(crowd.rush(time), time);
              // The switch must happen under load too, even if the crowd has slowed the reload.
              crowd.ask(Duration.ofSeconds(1), reload::isDone);
              Duration reloading = published(reload, server);
              report.check(
                  "%d clients for %d s during a reload".formatted(Crowd.CLIENTS, time.toSeconds()),
                  "%s; %s; the reload took %s"
                      .formatted(figures, crowd.describeErrors(), Scoreboard.time(reloading)),
                  "no errors",
                  crowd.hadNoErrors());
              return reloading;
            });
  }

  private static Duration published(FutureTask<Duration> reload, Server server)
      throws IOException, InterruptedException {
    try {
      Duration time = reload.get();
      String current = Server.json(server.get("/releases")).path("current").asText();
      if (!current.equals(Edition.SECOND.id())) {
        throw new IllegalStateException("after the reload, the current release is " + current);
      }
      return time;
    } catch (ExecutionException failure) {
      throw new IOException("the reload failed: " + failure.getCause(), failure);
    }
  }

  private static String describe(Timing timing, Duration time) {
    if (timing.sorted().isEmpty()) {
      return "no request succeeded";
    }
    return "p50 %s, p99 %s, %d requests a second"
        .formatted(
            Scoreboard.time(timing.percentile(50)),
            Scoreboard.time(timing.percentile(99)),
            timing.sorted().size() * 1000L / time.toMillis());
  }
}
