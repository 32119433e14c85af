package org.talegraph.linkeddata;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.WebContent;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.talegraph.dump.DumpFormat;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.Result;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.result.ResultFormat;
import org.talegraph.result.ResultWriter;

/** What a resource or a graph can be asked for as, by {@code ?format=} or by {@code Accept}. */
public enum RdfFormat {
  TURTLE(List.of("ttl", "turtle"), "text/turtle; charset=utf-8"),
  JSON_LD(List.of("jsonld", "json-ld", "json"), "application/ld+json", "application/json"),
  N_TRIPLES(List.of("nt", "ntriples"), "application/n-triples"),
  RDF_XML(List.of("rdf", "xml"), "application/rdf+xml"),
  TRIG(List.of("trig"), "application/trig"),
  N_QUADS(List.of("nq", "nquads"), "application/n-quads"),
  THRIFT(List.of("thrift"), WebContent.contentTypeRDFThrift),
  PROTOBUF(List.of("protobuf"), WebContent.contentTypeRDFProto),
  HTML(List.of("html"), "text/html");

  @SuppressWarnings("ImmutableEnumChecker") // Both lists come from List.of.
  private final List<String> names;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> mediaTypes;

  RdfFormat(List<String> names, String... mediaTypes) {
    this.names = names;
    this.mediaTypes = List.of(mediaTypes);
  }

  /** The offer that the request asks for; the first if it has no preference. */
  public static RdfFormat choose(Exchange exchange, RdfFormat... offers) {
    Optional<String> name = exchange.param("format").map(text -> text.toLowerCase(Locale.ROOT));
    if (name.isPresent()) {
      return Stream.of(offers)
          .filter(offer -> offer.names.contains(name.get()))
          .findFirst()
          .orElseThrow(() -> notOffered(name.get(), offers));
    }
    String type =
        exchange.negotiate(Stream.of(offers).flatMap(o -> o.mediaTypes.stream()).toList());
    return Stream.of(offers).filter(o -> o.mediaTypes.contains(type)).findFirst().orElseThrow();
  }

  private static TalegraphException notOffered(String name, RdfFormat... offers) {
    List<String> names = Stream.of(offers).map(RdfFormat::shortName).toList();
    return TalegraphException.invalid(
        "The parameter format is one of %s here, not \"%s\"."
            .formatted(String.join(", ", names), name));
  }

  String shortName() {
    return names.getFirst();
  }

  String contentType() {
    return mediaTypes.getFirst();
  }

  /** The stored dump that holds the default graph in this syntax. */
  DumpFormat dump() {
    return switch (this) {
      case TURTLE, TRIG -> DumpFormat.TTL;
      case N_TRIPLES, N_QUADS, THRIFT, PROTOBUF -> DumpFormat.NT;
      case JSON_LD -> DumpFormat.JSONLD;
      case RDF_XML, HTML -> throw new IllegalStateException("There is no dump as " + this);
    };
  }

  boolean isBinary() {
    return this == THRIFT || this == PROTOBUF;
  }

  /** Writes statements as they come, which JSON-LD cannot. */
  StreamRDF writer(OutputStream out) {
    return StreamRDFWriter.getWriterStream(
        out,
        switch (this) {
          case TURTLE -> RDFFormat.TURTLE_BLOCKS;
          case N_TRIPLES -> RDFFormat.NTRIPLES;
          case TRIG -> RDFFormat.TRIG_BLOCKS;
          case N_QUADS -> RDFFormat.NQUADS;
          case THRIFT -> RDFFormat.RDF_THRIFT;
          case PROTOBUF -> RDFFormat.RDF_PROTO;
          case JSON_LD, RDF_XML, HTML -> throw new IllegalStateException(this + " is not streamed");
        });
  }

  /** A graph that is small enough to be held in memory. */
  public Answer answer(Graph graph, Map<String, String> prefixes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultFormat syntax = ResultFormat.find(shortName(), ResultFormat.OF_GRAPHS).orElseThrow();
    new ResultWriter(syntax, prefixes).write(new Result.Triples(graph), out);
    return Answer.of(contentType(), out.toByteArray());
  }
}
