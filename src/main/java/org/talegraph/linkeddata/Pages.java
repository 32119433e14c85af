package org.talegraph.linkeddata;

import java.util.List;
import org.apache.jena.graph.Node;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.store.OpenRelease;

/** Shows to people what {@code /rdf} otherwise sends as RDF. */
public interface Pages {
  List<String> CITATIONS = List.of("ris", "bibtex");

  /** The page of a resource, or a 404 if nothing is known of it. */
  Answer resource(Exchange exchange, OpenRelease release, Node resource);

  /** A resource's entry for a reference manager, in one of the {@link #CITATIONS}. */
  Answer citation(Exchange exchange, OpenRelease release, Node resource, String format);

  Answer ontology(Exchange exchange, OpenRelease release);
}
