package org.talegraph.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.store.StoreFolder;

/**
 * The one-time code that signs the first curator in. Each start makes a new one, until one is used.
 */
public final class Welcome {
  private static final Duration LIFETIME = Duration.ofDays(1);

  private final Tokens tokens;
  private final Path pending;
  private final String code = Tokens.random();
  private final Instant end = Instant.now().plus(LIFETIME);

  public Welcome(StoreFolder store, Tokens tokens) {
    this.tokens = tokens;
    this.pending = store.root().resolve("welcome");
  }

  /** Notes that the first token was just made. */
  public void expect() {
    Disk.replace(pending, new byte[0]);
  }

  /** Empty once a code was used, or the first token is gone. */
  public Optional<String> code() {
    return Files.exists(pending) ? tokens.first().map(token -> code) : Optional.empty();
  }

  /** Gives the first curator's token for the code, once. */
  public synchronized String redeem(String given) {
    Optional<String> token =
        code()
            .filter(
                own ->
                    MessageDigest.isEqual(own.getBytes(UTF_8), given.getBytes(UTF_8))
                        && Instant.now().isBefore(end))
            .flatMap(own -> tokens.first());
    if (token.isEmpty()) {
      throw new TalegraphException(
          TalegraphException.Kind.FORBIDDEN,
          "This link works once, within a day of the start that printed it. Sign in with your token. The first is in the file curator-token of the store.");
    }
    Disk.removeDurably(pending);
    return token.get();
  }
}
