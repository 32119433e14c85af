package org.talegraph.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/**
 * What stored files depend on, beside their release. A file of any other version is built again.
 */
public final class Versions {
  /** Jena's own constant reads the manifest of the jar, which in ours is Talegraph's. */
  public static final String JENA = ofArtefact("org.apache.jena/jena-tdb2");

  public static final String LUCENE = org.apache.lucene.util.Version.LATEST.toString();

  /**
   * Raise it when this code can no longer read the folder {@code index} as earlier code wrote it.
   */
  public static final String INDEX = "1";

  /** The same for the folder {@code records}. */
  public static final String RECORDS = "1";

  /** The same for the file {@code triples.idx}, and when the order of {@code ORDER BY} changes. */
  public static final String TRIPLES = "1";

  private Versions() {}

  private static String ofArtefact(String name) {
    try (InputStream in =
        Versions.class.getResourceAsStream("/META-INF/maven/" + name + "/pom.properties")) {
      Properties facts = new Properties();
      facts.load(Objects.requireNonNull(in, name));
      return Objects.requireNonNull(facts.getProperty("version"), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
