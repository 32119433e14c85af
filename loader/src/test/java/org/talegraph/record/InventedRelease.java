package org.talegraph.record;

import java.nio.file.Path;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.talegraph.config.Configuration;
import org.talegraph.index.RecordIndex;
import org.talegraph.language.Languages;
import org.talegraph.profile.Profile;

/** Records and indexes of invented folktale graphs, written as Turtle with relative IRIs. */
public final class InventedRelease {
  public static final String BASE = "https://example.org/";
  public static final Profile PROFILE = Profile.load(Configuration.packed(), "folktales");

  private InventedRelease() {}

  public static Graph graph(String turtle) {
    return RDFParser.fromString(turtle, Lang.TURTLE)
        .base(BASE)
        .prefixes(PrefixMapFactory.create(PROFILE.prefixes()))
        .toGraph();
  }

  public static Path records(String turtle, Path folder) {
    Records.of(graph(turtle), PROFILE, BASE).write(folder);
    return folder;
  }

  public static RecordIndex index(Graph graph, Path folder) {
    RecordIndex.write(
        Records.of(graph, PROFILE, BASE), PROFILE, new Languages(Configuration.packed()), folder);
    return RecordIndex.open(folder, PROFILE);
  }
}
