package org.talegraph.admin;

import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Progress;
import org.talegraph.http.Problem;
import org.talegraph.release.Report;

/** One load, from the queue to its report. */
final class Job implements Progress {
  /**
   * The job as a client sees it.
   *
   * @param status queued, running, succeeded, refused (see the report) or failed (see the problem)
   * @param progress from 0 to 1 over the whole load; each stage counts the same
   * @param done the steps done of this stage's {@code total}, which is 0 where unknown
   */
  record View(
      String id,
      String status,
      String stage,
      double progress,
      long done,
      long total,
      @Nullable Report report,
      @Nullable Problem problem) {}

  private static final List<Stage> STAGES = List.of(Stage.values());

  private final String id = UUID.randomUUID().toString();
  private final CompletableFuture<View> outcome = new CompletableFuture<>();
  private View view = new View(id, "queued", "queued", 0, 0, 0, null, null);

  String id() {
    return id;
  }

  synchronized View view() {
    return view;
  }

  View await() {
    return outcome.join();
  }

  @Override
  public synchronized void report(Stage stage, long done, long total) {
    double within = total > 0 ? Math.min(1, (double) done / total) : 0;
    double progress = Math.floor(100 * (STAGES.indexOf(stage) + within) / STAGES.size()) / 100;
    view =
        new View(
            id,
            "running",
            stage.name().toLowerCase(Locale.ROOT),
            Math.max(progress, view.progress()),
            done,
            total,
            null,
            null);
  }

  void finish(Report report) {
    end(report.accepted() ? "succeeded" : "refused", report, null);
  }

  void fail(Problem problem) {
    end("failed", null, problem);
  }

  private synchronized void end(String status, @Nullable Report report, @Nullable Problem problem) {
    view = new View(id, status, "done", 1, 0, 0, report, problem);
    outcome.complete(view);
  }
}
