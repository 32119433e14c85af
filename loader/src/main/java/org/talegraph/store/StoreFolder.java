package org.talegraph.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;

/**
 * The layout of a store. Everything that it reads is replaced atomically or never changes, so it
 * takes no lock and works beside a running server.
 */
public final class StoreFolder {
  /** The format that this code writes, and the newest that it reads. */
  static final int FORMAT = 2;

  private static final int SECRET_LENGTH = 32;

  static final String MARKER = "store.json";
  static final String CATALOG = "catalog.json";
  static final String SECRET = "secret";
  static final String SECRET_SUM = "secret.sha256";
  static final String TOKENS = "tokens.json";
  static final String SITE = "site.json";
  static final String ANSWERS = "answers.json";
  static final String FOLLOWING = "following";
  static final String LOCK = "lock";
  static final String RELEASES = "releases";
  static final String STAGING = "staging";
  public static final String CLASSIFICATIONS = "classifications";

  /** What a first start that was killed, or a fresh volume, may leave in a folder. */
  private static final Set<String> DEBRIS =
      Set.of(LOCK, MARKER + ".new", FOLLOWING + ".new", "lost+found");

  private record Marker(int format) {}

  private final Path root;

  StoreFolder(Path root) {
    this.root = root;
  }

  public static boolean exists(Path root) {
    return Files.isRegularFile(root.resolve(MARKER));
  }

  /** An existing store of a format that this code reads. */
  public static StoreFolder at(Path root) {
    if (!exists(root)) {
      throw TalegraphException.notFound(
          "There is no store at %s. Make one with talegraph load RELEASE, or name one with --store."
              .formatted(root));
    }
    StoreFolder folder = new StoreFolder(root);
    folder.checkFormat("The store at " + root);
    return folder;
  }

  static boolean isVacant(Path root) {
    return !Files.isRegularFile(root) && Disk.list(root).stream().allMatch(StoreFolder::isDebris);
  }

  static boolean isDebris(Path entry) {
    String name = String.valueOf(entry.getFileName());
    return DEBRIS.contains(name) || name.startsWith(".");
  }

  /** Whether a new store makes this entry of its folder. */
  static boolean isOwn(Path entry) {
    return Set.of(MARKER, CATALOG, SECRET, SECRET_SUM, FOLLOWING, LOCK, RELEASES, STAGING)
        .contains(String.valueOf(entry.getFileName()));
  }

  public Path root() {
    return root;
  }

  public Catalog catalog() {
    ObjectNode written = read(CATALOG, ObjectNode.class);

    // One changed letter could make a restricted release public again.
    if (CheckedJson.hasChecksum(written) ? !CheckedJson.takeChecksum(written) : !isOutdated()) {
      throw TalegraphException.damaged(
          "The store is damaged; restore it from a backup. %s has the wrong checksum."
              .formatted(root.resolve(CATALOG)),
          List.of());
    }
    return Json.MAPPER.convertValue(written, Catalog.class);
  }

  public Path release(Listing listing) {
    return root.resolve(RELEASES).resolve(listing.folder());
  }

  public Path classifications() {
    return root.resolve(CLASSIFICATIONS);
  }

  /** The site's name, logo and texts. */
  public Path site() {
    return root.resolve(SITE);
  }

  /** What the curator answered about the files that were last published from the browser. */
  public Path answers() {
    return root.resolve(ANSWERS);
  }

  public Path tokens() {
    return root.resolve(TOKENS);
  }

  /**
   * Whether the store is a follower's copy, which lacks the primary's secret and private releases.
   */
  public boolean isCopy() {
    return Files.exists(root.resolve(FOLLOWING));
  }

  /** The key of this store's pseudonyms. */
  public byte[] secret() {
    return soundSecret()
        .orElseThrow(
            () ->
                TalegraphException.damaged(
                    "The store's file secret is missing or damaged, and another would give everyone"
                        + " a new pseudonym. Restore it from a backup.",
                    List.of()));
  }

  Optional<byte[]> soundSecret() {
    try {
      byte[] secret = Files.readAllBytes(root.resolve(SECRET));
      Path sum = root.resolve(SECRET_SUM);
      return secret.length == SECRET_LENGTH
              && (!Files.exists(sum) || Arrays.equals(Files.readAllBytes(sum), sumOf(secret)))
          ? Optional.of(secret)
          : Optional.empty();
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read the store's secret", e);
    }
  }

  /** A key of the strength of a store's. */
  public static byte[] randomSecret() {
    byte[] secret = new byte[SECRET_LENGTH];
    new SecureRandom().nextBytes(secret);
    return secret;
  }

  /** Whether the store has an earlier format, and is migrated when it is next opened. */
  public boolean isOutdated() {
    return read(MARKER, Marker.class).format() < FORMAT;
  }

  void sealSecret() throws IOException {
    Disk.replace(root.resolve(SECRET_SUM), sumOf(secret()));
  }

  void markCurrent() throws IOException {
    Disk.replace(root.resolve(MARKER), Json.MAPPER.writeValueAsBytes(new Marker(FORMAT)));
  }

  void checkFormat(String subject) {
    int format = read(MARKER, Marker.class).format();
    if (format < 1 || format > FORMAT) {
      throw TalegraphException.invalid(
          "%s has format version %s, and this Talegraph reads format versions 1 to %s. Use a newer"
                  .formatted(subject, format, FORMAT)
              + " Talegraph to open it.");
    }
  }

  /** Writes whatever a new store lacks. With a release in place, nothing is ever made anew. */
  void complete() throws IOException {
    if (!exists(root)) {
      markCurrent();
    }
    if (Disk.list(root.resolve(RELEASES)).isEmpty()) {
      if (!Files.exists(root.resolve(SECRET))) {
        Disk.remove(root.resolve(SECRET_SUM));
        Disk.replacePrivately(root.resolve(SECRET), randomSecret());
        sealSecret();
      }
      if (!Files.exists(root.resolve(CATALOG))) {
        write(Catalog.EMPTY);
      }
    }
    Files.createDirectories(root.resolve(RELEASES));
    Files.createDirectories(root.resolve(STAGING));
  }

  void write(Catalog catalog) {
    try {
      Disk.replace(root.resolve(CATALOG), CheckedJson.bytesOf(catalog));
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write " + root.resolve(CATALOG), e);
    }
  }

  private static byte[] sumOf(byte[] secret) {
    return DigestUtils.sha256Hex(secret).getBytes(UTF_8);
  }

  private <T> T read(String name, Class<T> type) {
    try {
      return Json.MAPPER.readValue(Files.readAllBytes(root.resolve(name)), type);
    } catch (IOException e) {
      throw TalegraphException.failed(
          "The store is damaged; restore it from a backup. Cannot read " + root.resolve(name), e);
    }
  }
}
