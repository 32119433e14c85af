package org.talegraph.linkeddata;

import org.apache.jena.graph.Graph;
import org.talegraph.config.Configuration;
import org.talegraph.rdf.RdfReader;
import org.talegraph.store.OpenRelease;

/** The vocabulary of a release's profile; an empty graph where it has none. */
public record Ontology(Graph graph) {
  public static Ontology of(OpenRelease release, Configuration configuration) {
    String path = "shapes/" + release.profile().name() + "/ontology.ttl";
    return release.part(
        Ontology.class,
        open ->
            new Ontology(
                configuration.find(path).isPresent()
                    ? RdfReader.configured(configuration, path)
                    : RdfReader.emptyGraph()));
  }
}
