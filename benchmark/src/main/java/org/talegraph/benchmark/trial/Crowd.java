package org.talegraph.benchmark.trial;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.measurement.Timing;

/** Clients that each send a request, wait for its answer and send the next. */
final class Crowd {
  static final int CLIENTS = 32;

  private final Server server;
  private final MixedReads reads;
  private final SplittableRandom seeds;
  private final Queue<String> errors = new ConcurrentLinkedQueue<>();

  Crowd(Server server, long seed) throws IOException {
    this.server = server;
    this.reads = new MixedReads(server);
    this.seeds = new SplittableRandom(seed);
  }

  /** Asks without pause for so long, and returns the times of the requests that succeeded. */
  Timing rush(Duration time) throws InterruptedException {
    long end = System.nanoTime() + time.toNanos();
    return ask(Duration.ZERO, () -> System.nanoTime() > end);
  }

  Timing ask(Duration pause, BooleanSupplier done) throws InterruptedException {
    Queue<Duration> times = new ConcurrentLinkedQueue<>();
    List<Thread> clients = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      SplittableRandom random = seeds.split();
      clients.add(Thread.ofPlatform().start(() -> client(random, pause, done, times)));
    }
    for (Thread client : clients) {
      client.join();
    }
    return new Timing(List.copyOf(times));
  }

  boolean hadNoErrors() {
    return errors.isEmpty();
  }

  String describeErrors() {
    return hadNoErrors() ? "no errors" : errors.size() + " errors, first: " + errors.peek();
  }

  private void client(
      SplittableRandom random, Duration pause, BooleanSupplier done, Queue<Duration> times) {
    try {
      while (!done.getAsBoolean()) {
        String path = reads.next(random);
        try {
          times.add(Timing.once(() -> server.get(path)));
          Thread.sleep(pause);
        } catch (IOException failure) {
          errors.add(failure.toString());
          // A server that has ended refuses at once, and must not be asked in a tight loop.
          Thread.sleep(100);
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
