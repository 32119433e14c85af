package org.talegraph.admin;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.http.Problem;
import org.talegraph.release.Report;
import org.talegraph.store.Publisher;
import org.talegraph.store.Submission;

/** Runs loads one at a time, in the order of their arrival, and remembers the latest. */
final class Jobs implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
  private static final int REMEMBERED = 100;

  private final Publisher publisher;
  private final Duration patience;
  private final ThreadPoolExecutor worker;
  private final Map<String, Job> jobs = new LinkedHashMap<>();
  private volatile boolean stopping;

  Jobs(Publisher publisher, int queue, Duration patience) {
    this.publisher = publisher;
    this.patience = patience;
    this.worker =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(Math.max(1, queue)),
            Thread.ofPlatform().name("load").daemon().factory());
  }

  /**
   * Queues a load. {@code cleanUp} runs before the job ends, whatever becomes of it, and is given
   * the report if there is one.
   */
  synchronized Job submit(Submission submission, Consumer<Optional<Report>> cleanUp) {
    Job job = new Job();
    try {
      worker.execute(() -> run(job, submission, cleanUp));
    } catch (RejectedExecutionException full) {
      cleanUp.accept(Optional.empty());
      throw new TalegraphException(
          Kind.UNAVAILABLE,
          "Too many loads are waiting (the setting upload.queue). Try again when one has ended.");
    }
    jobs.put(job.id(), job);
    if (jobs.size() > REMEMBERED) {
      jobs.remove(jobs.keySet().iterator().next());
    }
    return job;
  }

  synchronized Optional<Job> find(String id) {
    return Optional.ofNullable(jobs.get(id));
  }

  /** Waits a while for the running load. One that is cut off leaves the store as it was. */
  @Override
  public void close() {
    stopping = true;
    worker.shutdown();
    try {
      if (!worker.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        LOG.warn("Stopping in the middle of a load. Upload that release again.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Job job, Submission submission, Consumer<Optional<Report>> cleanUp) {
    try {
      Report report = null;
      try {
        if (stopping) {
          throw new TalegraphException(Kind.UNAVAILABLE, "The server is stopping.");
        }
        report = publisher.load(submission, job);
      } finally {
        cleanUp.accept(Optional.ofNullable(report));
      }
      LOG.info(
          "Release {} from {}: {}", report.release(), submission.actor(), report.status().label());
      job.finish(report);
    } catch (TalegraphException e) {
      LOG.warn("A load by {} failed: {}", submission.actor(), e.getMessage());
      job.fail(Problem.of(e));
    } catch (OutOfMemoryError e) {
      LOG.error("A load by {} ran out of memory", submission.actor());
      job.fail(Problem.of(TalegraphException.outOfMemory()));
    } catch (RuntimeException | Error e) {
      LOG.error("A load by {} failed", submission.actor(), e);
      job.fail(Problem.of(500, "The load failed unexpectedly. The server's log has the details."));
    }
  }
}
