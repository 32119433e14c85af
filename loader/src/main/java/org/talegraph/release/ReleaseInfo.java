package org.talegraph.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  public static ReleaseInfo read(Path releaseFolder) {
    try {
      return Json.MAPPER.readValue(
          Files.readAllBytes(releaseFolder.resolve(FILE)), ReleaseInfo.class);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + releaseFolder.resolve(FILE), e);
    }
  }
}
