package org.talegraph.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;

/**
 * Answers that were given before, bounded in bytes. Nothing expires: a key holds the hash of an
 * immutable release, so an entry is either right or never asked for again.
 */
final class AnswerCache {
  private static final int ENTRY_OVERHEAD = 512;

  /** One answer may take this share of the cache, so that it cannot push out all others. */
  private static final int LARGEST_SHARE = 4;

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
  }

  long bytes() {
    return answers.policy().eviction().orElseThrow().weightedSize().orElse(0);
  }

  private static int weight(String key, Answer answer) {
    return ENTRY_OVERHEAD + 2 * key.length() + answer.body().length;
  }
}
