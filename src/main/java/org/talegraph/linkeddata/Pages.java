package org.talegraph.linkeddata;

import org.apache.jena.graph.Node;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.store.OpenRelease;

/** Shows to people what {@code /rdf} otherwise sends as RDF. */
public interface Pages {
  /** The page of a resource, or a 404 if nothing is known of it. */
  Answer resource(Exchange exchange, OpenRelease release, Node resource);

  Answer ontology(Exchange exchange, OpenRelease release);
}
