package org.talegraph.release;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.talegraph.finding.Progress;

/** Runs the independent writes of a release on all cores. */
final class Tasks {
  /** More at once would add more memory than speed. */
  private static final int MOST_THREADS = 4;

  interface Task {
    void run() throws IOException;
  }

  private Tasks() {}

  /** Returns, or throws a task's failure, only when no task is writing any more. */
  static void run(List<Task> tasks, Progress progress) throws IOException {
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    AtomicInteger done = new AtomicInteger();
    AtomicBoolean failed = new AtomicBoolean();
    progress.report(Progress.Stage.WRITING, 0, tasks.size());
    try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
      List<CompletableFuture<?>> running = new ArrayList<>();
      for (Task task : tasks) {
        Runnable step =
            () -> {
              if (!failed.get()) {
                runOrWrap(task);
                progress.report(Progress.Stage.WRITING, done.incrementAndGet(), tasks.size());
              }
            };
        running.add(
            CompletableFuture.runAsync(step, pool)
                .whenComplete((nothing, failure) -> failed.compareAndSet(false, failure != null)));
      }
      CompletableFuture.allOf(running.toArray(CompletableFuture[]::new)).join();
    } catch (CompletionException wrapped) {
      switch (wrapped.getCause()) {
        case IOException e -> throw e;
        case RuntimeException e -> throw e;
        case Error e -> throw e;
        case null, default -> throw wrapped;
      }
    }
  }

  private static void runOrWrap(Task task) {
    try {
      task.run();
    } catch (IOException e) {
      throw new CompletionException(e);
    }
  }
}
