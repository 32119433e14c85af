package org.talegraph.benchmark.engine;

import java.io.IOException;

/** A general SPARQL server, given the graph that Talegraph made of the archive. */
public sealed interface Peer permits Fuseki, Virtuoso {
  String name();

  /** Starts the server, having loaded the graph unless an earlier run did. */
  Server start() throws IOException, InterruptedException;
}
