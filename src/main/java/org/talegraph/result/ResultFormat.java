package org.talegraph.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.query.QueryType;
import org.apache.jena.riot.WebContent;
import org.talegraph.spreadsheet.Spreadsheet;

/** A format, with the names that {@code format=} takes and the types that {@code Accept} does. */
public enum ResultFormat {
  SPARQL_JSON(List.of("srj", "sparql-json"), "application/sparql-results+json"),
  FLAT_JSON(List.of("flat", "json"), "application/json"),
  XML(List.of("xml", "srx"), "application/sparql-results+xml", "application/xml", "text/xml"),
  CSV(List.of("csv"), "text/csv"),
  TSV(List.of("tsv"), "text/tab-separated-values"),
  XLSX(List.of("xlsx"), Spreadsheet.XLSX.contentType()),
  EXCEL_CSV(List.of("excel-csv"), "text/csv"),
  GRAPHML(List.of("graphml"), "application/graphml+xml"),
  TURTLE(List.of("ttl", "turtle", "n3"), "text/turtle", "application/x-turtle", "text/n3"),
  JSON_LD(List.of("jsonld", "json-ld", "json"), "application/ld+json", "application/json"),
  N_TRIPLES(List.of("nt", "ntriples"), "application/n-triples", "text/plain"),
  RDF_XML(List.of("rdf", "rdf+xml", "xml"), "application/rdf+xml", "application/xml"),
  ROWS_THRIFT(List.of("thrift"), WebContent.contentTypeResultsThrift),
  ROWS_PROTOBUF(List.of("protobuf"), WebContent.contentTypeResultsProtobuf),
  RDF_THRIFT(List.of("thrift"), WebContent.contentTypeRDFThrift),
  RDF_PROTOBUF(List.of("protobuf"), WebContent.contentTypeRDFProto);

  /** The formats of a graph, the default first. */
  public static final List<ResultFormat> OF_GRAPHS = List.of(TURTLE, JSON_LD, N_TRIPLES, RDF_XML);

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> names;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> mediaTypes;

  ResultFormat(List<String> names, String... mediaTypes) {
    this.names = names;
    this.mediaTypes = List.of(mediaTypes);
  }

  /** The formats in which any result of that form of query can be written, the default first. */
  public static List<ResultFormat> of(QueryType form) {
    if (form == QueryType.CONSTRUCT || form == QueryType.DESCRIBE) {
      return OF_GRAPHS;
    }
    List<ResultFormat> formats = new ArrayList<>(List.of(SPARQL_JSON, FLAT_JSON, XML, CSV, TSV));
    if (form == QueryType.SELECT) {
      formats.addAll(List.of(XLSX, EXCEL_CSV));
    }
    return List.copyOf(formats);
  }

  /** The formats in which Jena's own clients ask for that form of query. */
  public static List<ResultFormat> binary(QueryType form) {
    return switch (form) {
      case SELECT -> List.of(ROWS_THRIFT, ROWS_PROTOBUF);
      case CONSTRUCT, DESCRIBE -> List.of(RDF_THRIFT, RDF_PROTOBUF);
      default -> List.of();
    };
  }

  /** The first of the {@code offered} formats that has this name or media type. */
  public static Optional<ResultFormat> find(String name, List<ResultFormat> offered) {
    // A plus sign that was not escaped arrives as a space.
    String wanted = name.toLowerCase(Locale.ROOT).replace(' ', '+');
    return offered.stream()
        .filter(format -> format.names.contains(wanted) || format.mediaTypes.contains(wanted))
        .findFirst();
  }

  public String shortName() {
    return names.getFirst();
  }

  public List<String> mediaTypes() {
    return mediaTypes;
  }

  public String contentType() {
    String type = mediaTypes.getFirst();
    return type.startsWith("text/") ? type + "; charset=utf-8" : type;
  }

  /**
   * The {@code Content-Disposition} under which a browser should save this format, if it should.
   */
  public Optional<String> attachment(String name) {
    return switch (this) {
      case XLSX -> Optional.of(Spreadsheet.XLSX.attachment(name));
      case EXCEL_CSV -> Optional.of(Spreadsheet.CSV.attachment(name));
      case GRAPHML ->
          Optional.of(
              "attachment; filename=\"%s.graphml\"".formatted(name.replaceAll("[^\\w.-]", "_")));
      default -> Optional.empty();
    };
  }
}
