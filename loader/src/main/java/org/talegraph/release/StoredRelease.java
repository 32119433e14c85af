package org.talegraph.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Graph;
import org.talegraph.config.Configuration;
import org.talegraph.dump.DumpFormat;
import org.talegraph.dump.NTriples;
import org.talegraph.finding.TalegraphException;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.profile.Profile;
import org.talegraph.rdf.RdfReader;
import org.talegraph.source.ReleaseId;
import org.talegraph.table.Origins;

/** Reads a release back from its dump and its manifest. */
public final class StoredRelease {
  private StoredRelease() {}

  /** Empty unless the two give exactly the release with that {@code hash}. */
  public static Optional<MappedRelease> read(
      Path folder, ReleaseId id, String hash, Configuration configuration) {
    ReleaseInfo info = ReleaseInfo.find(folder).orElse(null);
    if (info == null) {
      return Optional.empty();
    }
    Graph graph = RdfReader.emptyRelease();
    try {
      // The checksum is taken first, since a parser may make anything of damaged text.
      if (!ReleaseWriter.hash(sha256(DumpFormat.NT.file(folder)), info.manifest(), info.base())
          .equals(hash)) {
        return Optional.empty();
      }
    } catch (IOException damaged) {
      return Optional.empty();
    }
    try (InputStream in = open(DumpFormat.NT.file(folder))) {
      NTriples.read(in, graph::add);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read the dump of release " + id, e);
    }
    Profile profile = Profile.load(configuration, info.profile());
    graph.getPrefixMapping().setNsPrefixes(profile.prefixes());
    return Optional.of(
        new MappedRelease(
            id, info.manifest(), profile, info.base(), graph, new Origins(), Set.of()));
  }

  /** That of a dump as it is downloaded. */
  public static String sha256(Path dump) throws IOException {
    try (InputStream in = open(dump)) {
      return DigestUtils.sha256Hex(in);
    }
  }

  private static InputStream open(Path dump) throws IOException {
    return new GZIPInputStream(Files.newInputStream(dump), 1 << 16);
  }
}
