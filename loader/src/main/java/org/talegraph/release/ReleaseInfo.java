package org.talegraph.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talegraph.dump.DumpFormat;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;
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
  static final String FILE = "release.json";

  /** The size and checksum of a dump as it is downloaded, without compression. */
  public record Dump(String format, long bytes, String sha256) {}

  public Dump dump(DumpFormat format) {
    return dumps.stream()
        .filter(dump -> dump.format().equals(format.extension()))
        .findFirst()
        .orElseThrow();
  }

  public static ReleaseInfo read(Path releaseFolder) {
    return find(releaseFolder)
        .orElseThrow(
            () ->
                new TalegraphException(
                    TalegraphException.Kind.FAILED,
                    releaseFolder + " is missing. Restore the store from a backup."));
  }

  /** Empty if the folder is gone, as it may be for a reader that holds no lease. */
  public static Optional<ReleaseInfo> find(Path releaseFolder) {
    try {
      byte[] json = Files.readAllBytes(releaseFolder.resolve(FILE));
      return Optional.of(Json.MAPPER.readValue(json, ReleaseInfo.class));
    } catch (NoSuchFileException gone) {
      return Optional.empty();
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + releaseFolder.resolve(FILE), e);
    }
  }
}
