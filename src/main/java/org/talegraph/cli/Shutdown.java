package org.talegraph.cli;

import java.util.ArrayDeque;
import java.util.Deque;

/** What to undo, last first, when a command ends or its process is told to stop. */
final class Shutdown implements AutoCloseable {
  private final Deque<Runnable> steps = new ArrayDeque<>();

  Shutdown() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close, "shutdown"));
  }

  synchronized void add(Runnable step) {
    steps.push(step);
  }

  @Override
  public synchronized void close() {
    while (!steps.isEmpty()) {
      steps.pop().run();
    }
  }
}
