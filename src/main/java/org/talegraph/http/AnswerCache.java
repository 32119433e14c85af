package org.talegraph.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Answers that were given before, bounded in bytes. Nothing expires: a key holds the hash of an
 * immutable release, so an entry is either right or never asked for again.
 */
final class AnswerCache {
  private static final int ENTRY_OVERHEAD = 512;

  /** One answer may take this share of the cache, so that it cannot push out all others. */
  private static final int LARGEST_SHARE = 4;

  /** Those who wait hold threads of the server, so they are few and soon give up. */
  private static final int MOST_WAITING = 32;

  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Map<String, CountDownLatch> beingMade = new ConcurrentHashMap<>();
  private final Semaphore waiting = new Semaphore(MOST_WAITING);
  private final long capacity;
  private final Cache<String, Answer> answers;

  AnswerCache(long capacity) {
    this.capacity = capacity;
    this.answers =
        Caffeine.newBuilder()
            .maximumWeight(capacity)
            .weigher(AnswerCache::weight)
            .executor(Runnable::run)
            .build();
  }

  Optional<Answer> find(String key) {
    return Optional.ofNullable(answers.getIfPresent(key));
  }

  void keep(String key, Answer answer) {
    if (weight(key, answer) <= capacity / LARGEST_SHARE) {
      answers.put(key, answer);
    }
    Optional.ofNullable(beingMade.remove(key)).ifPresent(CountDownLatch::countDown);
  }

  /**
   * Waits if another request is making that answer. Returns what the caller runs when it is done,
   * with an answer or without.
   */
  Runnable takeTurn(String key) {
    if (capacity == 0 || find(key).isPresent()) {
      return () -> {};
    }
    CountDownLatch own = new CountDownLatch(1);
    CountDownLatch other = beingMade.putIfAbsent(key, own);
    if (other != null && waiting.tryAcquire()) {
      try {
        other.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } finally {
        waiting.release();
      }
    }
    return () -> {
      beingMade.remove(key, own);
      own.countDown();
    };
  }

  long bytes() {
    return answers.policy().eviction().orElseThrow().weightedSize().orElse(0);
  }

  private static int weight(String key, Answer answer) {
    return ENTRY_OVERHEAD + 2 * key.length() + answer.body().length;
  }
}
