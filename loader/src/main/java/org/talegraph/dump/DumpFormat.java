package org.talegraph.dump;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The formats of a dump. Each streams, and keeps every literal exactly as it is written. */
public enum DumpFormat {
  TTL("text/turtle"),
  NT("application/n-triples"),
  JSONLD("application/ld+json");

  private final String mediaType;

  DumpFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }

  /** The media type with the charset, which a browser needs to show the text. */
  public String contentType() {
    return this == JSONLD ? mediaType : mediaType + "; charset=utf-8";
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Where a stored release keeps this dump, gzipped. */
  public Path file(Path releaseFolder) {
    return releaseFolder.resolve("dump." + extension() + ".gz");
  }

  /** Writes the graph and flushes {@code out}, which stays open. */
  public void write(SortedGraph graph, Map<String, String> prefixes, OutputStream out)
      throws IOException {
    switch (this) {
      case TTL -> TurtleDump.writeTurtle(graph, prefixes, out);
      case NT -> TurtleDump.writeTriples(graph, out);
      case JSONLD -> new JsonLdDump(graph, prefixes).write(out);
    }
  }
}
