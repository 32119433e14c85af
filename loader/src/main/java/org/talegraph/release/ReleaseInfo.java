package org.talegraph.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talegraph.dump.DumpFormat;
import org.talegraph.json.Json;
import org.talegraph.source.Manifest;
import org.talegraph.source.ReleaseId;

/**
 * The facts of a stored release, which never change.
 *
 * @param hash a SHA-256 over its graph and its manifest
 */
public record ReleaseInfo(
    ReleaseId id,
    String hash,
    String profile,
    String base,
    @Nullable String title,
    @Nullable String description,
    @Nullable String creator,
    @Nullable String publisher,
    @Nullable String license,
    @Nullable String issued,
    long triples,
    int records,
    List<Dump> dumps) {
  public static final String FILE = "release.json";

  /** The size and checksum of a dump as it is downloaded, without compression. */
  public record Dump(String format, long bytes, String sha256) {}

  public Dump dump(DumpFormat format) {
    return dumps.stream()
        .filter(dump -> dump.format().equals(format.extension()))
        .findFirst()
        .orElseThrow();
  }

  public Manifest manifest() {
    return new Manifest(
        id,
        profile,
        base,
        title,
        description,
        creator,
        publisher,
        license,
        issued,
        null,
        Manifest.DEFAULT.reading(),
        Manifest.DEFAULT.catalogue());
  }

  /** Empty if the file is damaged, or gone, as it may be for a reader that holds no lease. */
  public static Optional<ReleaseInfo> find(Path releaseFolder) {
    try {
      return Optional.ofNullable(
          Json.MAPPER.readValue(
              Files.readAllBytes(releaseFolder.resolve(FILE)), ReleaseInfo.class));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
