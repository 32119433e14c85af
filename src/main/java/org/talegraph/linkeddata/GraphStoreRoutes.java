package org.talegraph.linkeddata;

import static org.talegraph.linkeddata.RdfFormat.JSON_LD;
import static org.talegraph.linkeddata.RdfFormat.N_QUADS;
import static org.talegraph.linkeddata.RdfFormat.N_TRIPLES;
import static org.talegraph.linkeddata.RdfFormat.TRIG;
import static org.talegraph.linkeddata.RdfFormat.TURTLE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.talegraph.dump.NTriples;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Download;
import org.talegraph.http.Exchange;
import org.talegraph.http.Protocol;
import org.talegraph.http.Routes;
import org.talegraph.result.Spools;
import org.talegraph.sparql.SideGraph;
import org.talegraph.store.OpenRelease;

/** {@code /data}: the reading half of the SPARQL 1.1 Graph Store Protocol. */
public final class GraphStoreRoutes {
  /** JSON-LD groups statements by subject, so its writer holds the graph in memory. */
  private static final int MAX_JSON_LD_TRIPLES = 250_000;

  private static final RdfFormat[] OF_ONE_GRAPH = {
    TURTLE, JSON_LD, N_TRIPLES, RdfFormat.THRIFT, RdfFormat.PROTOBUF
  };
  private static final RdfFormat[] OF_ALL_GRAPHS = {
    TURTLE, JSON_LD, N_TRIPLES, TRIG, N_QUADS, RdfFormat.THRIFT, RdfFormat.PROTOBUF
  };

  private static final Set<String> DEFAULT_GRAPH = Set.of("default", "urn:x-arq:DefaultGraph");

  private final Function<OpenRelease, Optional<SideGraph>> sideGraphs;
  private final Spools spools;

  public GraphStoreRoutes(Function<OpenRelease, Optional<SideGraph>> sideGraphs, Spools spools) {
    this.spools = spools;
    this.sideGraphs = sideGraphs;
  }

  public void addTo(Routes routes) {
    routes.answer(Protocol.GRAPH_STORE, this::answer);
  }

  private void answer(Exchange exchange) throws IOException {
    exchange.allowOnly(Set.of("default", "graph", "format", "release"));
    OpenRelease release = exchange.requestedRelease();
    // A release that is asked for by its id is frozen, and the side graph is not.
    Optional<SideGraph> side =
        sideGraphs.apply(release).filter(graph -> exchange.param("release").isEmpty());
    Optional<String> name = exchange.param("graph");
    boolean onlyDefault = exchange.param("default").isPresent();
    if (name.isPresent() && onlyDefault) {
      throw TalegraphException.invalid("Give either the parameter default or graph, not both.");
    }
    if (name.isEmpty() && !onlyDefault) {
      send(exchange, release, side, RdfFormat.choose(exchange, OF_ALL_GRAPHS));
    } else if (onlyDefault || DEFAULT_GRAPH.contains(name.orElseThrow())) {
      send(exchange, release, Optional.empty(), RdfFormat.choose(exchange, OF_ONE_GRAPH));
    } else {
      SideGraph named =
          side.filter(graph -> graph.name().getURI().equals(name.get()))
              .orElseThrow(
                  () -> TalegraphException.notFound("There is no graph <" + name.get() + ">."));
      sendSideGraph(exchange, named, release.profile().prefixes());
    }
  }

  /** All graphs in a syntax that can name them, and else the default graph. */
  private void send(
      Exchange exchange, OpenRelease release, Optional<SideGraph> side, RdfFormat format)
      throws IOException {
    if (format != TRIG && format != N_QUADS && !format.isBinary()) {
      Download.dump(exchange, release, format.dump());
      return;
    }
    try (InputStream dump =
        new GZIPInputStream(Files.newInputStream(release.dump(format.dump())))) {
      OutputStream out = exchange.stream(format.contentType());
      if (format.isBinary()) {
        StreamRDF writer = format.writer(CloseShieldOutputStream.wrap(out));
        writer.start();
        NTriples.read(dump, writer::triple);
        writer.finish();
      } else {
        dump.transferTo(out);
      }
      if (side.isPresent()) {
        copy(
            side.get(),
            Map.of(),
            spool -> StreamRDFLib.extendTriplesToQuads(side.get().name(), format.writer(spool)),
            out);
      }
      out.close();
    }
  }

  private void sendSideGraph(Exchange exchange, SideGraph side, Map<String, String> prefixes)
      throws IOException {
    RdfFormat format = RdfFormat.choose(exchange, OF_ONE_GRAPH);
    if (format == JSON_LD) {
      exchange.send(200, side.read(graph -> JSON_LD.answer(smallEnough(graph), prefixes)));
      return;
    }
    OutputStream out = exchange.stream(format.contentType());
    copy(side, prefixes, format::writer, out);
    out.close();
  }

  /** The graph is spooled first: a slow client inside its transaction would hold up compaction. */
  private void copy(
      SideGraph side,
      Map<String, String> prefixes,
      Function<OutputStream, StreamRDF> syntax,
      OutputStream out)
      throws IOException {
    try (Spools.Spool spool = spools.open()) {
      side.read(graph -> stream(graph, prefixes, syntax.apply(spool)));
      spool.copyTo(out);
    }
  }

  private static Graph smallEnough(Graph graph) {
    if (graph.size() > MAX_JSON_LD_TRIPLES) {
      throw new TalegraphException(
          TalegraphException.Kind.NOT_ACCEPTABLE,
          "This graph has more than the %s triples that are sent as JSON-LD. Ask for Turtle."
              .formatted(MAX_JSON_LD_TRIPLES));
    }
    return graph;
  }

  private static StreamRDF stream(Graph graph, Map<String, String> prefixes, StreamRDF writer) {
    writer.start();
    prefixes.forEach(writer::prefix);
    graph.find().forEach(writer::triple);
    writer.finish();
    return writer;
  }
}
