package org.talegraph.query;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.thrift.ThriftRDF;
import org.apache.jena.sparql.exec.QueryExec;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.Result;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.release.Derivation;

/**
 * Answers that are worked out while a release is in memory. Each is filed under the hash of its
 * query's text, so a query that is edited later finds none, and runs like any other.
 */
public final class Precomputed implements Derivation {
  private static final String FOLDER = "answers";

  private final Shelf shelf;

  public Precomputed(Configuration configuration) {
    this.shelf = new Shelf(configuration);
  }

  @Override
  public void write(MappedRelease release, Path releaseFolder) throws IOException {
    for (SavedQuery query : shelf.all(release.profile())) {
      if (query.isPrecomputed()) {
        Files.createDirectories(releaseFolder.resolve(FOLDER));
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(file(query, releaseFolder)));
            QueryExec execution =
                QueryExec.graph(release.graph())
                    .query(query.parse(release.base()))
                    .set(ARQ.propertyFunctions, false)
                    .build()) {
          ThriftRDF.writeRowSet(out, execution.select(), false);
        }
      }
    }
  }

  static boolean has(SavedQuery query, Path releaseFolder) {
    return query.isPrecomputed() && Files.exists(file(query, releaseFolder));
  }

  static <T> T read(SavedQuery query, Path releaseFolder, Function<Result, T> reader) {
    Path file = file(query, releaseFolder);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return reader.apply(new Result.Rows(ThriftRDF.readRowSet(in)));
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + file, e);
    }
  }

  private static Path file(SavedQuery query, Path releaseFolder) {
    return releaseFolder
        .resolve(FOLDER)
        .resolve(DigestUtils.sha256Hex(query.text().text()) + ".srt");
  }
}
