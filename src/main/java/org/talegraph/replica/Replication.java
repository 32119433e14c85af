package org.talegraph.replica;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.function.IORunnable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Settings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.store.Repairs;
import org.talegraph.store.Store;

/**
 * Keeps a primary mirroring or a replica following, on a thread of its own, so that no request
 * waits for the bucket.
 */
public final class Replication implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Replication.class);
  private static final Duration MIRROR_PAUSE = Duration.ofMillis(200);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);
  private static final Duration TO_STOP = Duration.ofSeconds(5);

  /**
   * What the operator asks for.
   *
   * @param environment where the {@code AWS_*} variables are read
   */
  public record Plan(boolean follows, BucketAddress address, Map<String, String> environment) {}

  /** How the bucket and the store stand to each other. */
  public enum State {
    CURRENT,
    BEHIND,
    /** Another primary has the bucket, so this one has stopped writing to it. */
    CONFLICT;

    @JsonValue
    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Plan plan;
  private final Bucket bucket;
  private final IORunnable round;
  private final BooleanSupplier isCurrent;
  private final Duration pause;
  private final Thread worker =
      Thread.ofPlatform().name("replication").daemon().unstarted(this::work);
  private final CountDownLatch firstRound = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile boolean conflict;
  private volatile boolean failing;

  public Replication(
      Plan plan, Store store, List<Snapshotted> parts, Repairs repairs, Settings settings) {
    Duration bound = settings.duration("follow.bound");
    Duration interval = settings.duration("follow.interval");
    if (interval.isZero() || interval.compareTo(bound) >= 0) {
      throw settings.unreadable("follow.interval", "more than nothing, and less than follow.bound");
    }
    this.plan = plan;
    bucket =
        new Bucket(plan.address(), new S3Access(plan.environment(), settings.flag("s3.discover")));
    if (plan.follows()) {
      Follower follower = new Follower(store, bucket, parts, repairs, bound);
      round = follower::catchUp;
      isCurrent = follower::isCurrent;
      pause = interval;
    } else {
      Mirror mirror = new Mirror(store, bucket, parts);
      round = mirror::catchUp;
      isCurrent = () -> mirror.isCurrent() && !failing;
      pause = MIRROR_PAUSE;
    }
  }

  /** A follower's start ends with its first round, whether or not that succeeds. */
  public void start() {
    worker.start();
    if (plan.follows()) {
      waitFor(firstRound, Duration.ofDays(1));
    }
  }

  public State state() {
    if (conflict) {
      return State.CONFLICT;
    }
    return isCurrent.getAsBoolean() ? State.CURRENT : State.BEHIND;
  }

  /** Refuses a request to a follower that may be showing what has since been closed. */
  public void admit() {
    if (plan.follows() && !isCurrent.getAsBoolean()) {
      throw new TalegraphException(
          Kind.UNAVAILABLE,
          "This replica cannot confirm that it is current, and answers again once it can.");
    }
  }

  /**
   * A mirror gets a moment for a last round. What it leaves undone is done after the next start.
   */
  @Override
  public void close() {
    closed.countDown();
    try {
      if (worker.isAlive() && !worker.join(TO_STOP)) {
        worker.interrupt();
        worker.join(TO_STOP);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    bucket.close();
  }

  private void work() {
    do {
      try {
        attempt();
      } finally {
        firstRound.countDown();
      }
    } while (!conflict
        && !waitFor(closed, failing && !plan.follows() ? PAUSE_AFTER_FAILURE : pause));
    if (!conflict && !failing && !plan.follows()) {
      attempt();
    }
  }

  /** An outage is logged when it begins and when it ends. */
  private void attempt() {
    try {
      round.run();
      if (failing) {
        LOG.info("{} is in use again.", bucket);
      }
      failing = false;
    } catch (CatalogueChain.Conflict e) {
      conflict = true;
      LOG.error(
          "Mirroring has stopped, and replicas do not follow this server. {}", e.getMessage());
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      if (!failing) {
        LOG.warn(
            "Cannot {} {}, and will keep trying. {}",
            plan.follows() ? "follow" : "mirror to",
            bucket,
            e.getMessage());
      }
      failing = true;
    }
  }

  private static boolean waitFor(CountDownLatch event, Duration longest) {
    try {
      return event.await(longest.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
