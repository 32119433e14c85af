package org.talegraph.catalog;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.talegraph.disk.Seal;
import org.talegraph.dump.DumpFormat;
import org.talegraph.dump.SortedGraph;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Download;
import org.talegraph.http.Exchange;
import org.talegraph.http.Routes;
import org.talegraph.json.Json;
import org.talegraph.linkeddata.RdfFormat;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.release.ReleaseWriter;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Store;

/** {@code /releases} and what lies under it, but for queries and diffs. */
public final class ReleaseRoutes {
  private static final String JSON = "application/json";
  private static final List<String> OFFERS =
      Stream.concat(Stream.of(JSON), Stream.of(DumpFormat.values()).map(DumpFormat::mediaType))
          .toList();

  record DumpLink(String format, String mediaType, String url, long bytes, String sha256) {}

  record Detail(
      @JsonUnwrapped ReleaseEntry entry, String sparql, List<DumpLink> dumps, JsonNode quality) {}

  private final Store store;
  private final Descriptions descriptions;

  public ReleaseRoutes(Store store) {
    this.store = store;
    this.descriptions = new Descriptions(store);
  }

  public void addTo(Routes routes) {
    routes.get("/releases", this::list);
    routes.get(VoidDescription.PATH, ReleaseRoutes::describeInVoid);
    routes.get("/releases/{id}", this::describe);
    routes.get("/releases/{id}/quality", x -> x.json(200, quality(named(x))));
    for (DumpFormat format : DumpFormat.values()) {
      routes.get("/releases/{id}/dump." + format.extension(), x -> dump(x, format));
    }
  }

  private void list(Exchange exchange) throws IOException {
    boolean curator = exchange.isCurator();
    if (curator) {
      exchange.response().setHeader("Cache-Control", "private, no-store");
    }
    ReleaseEntry.Shelf shelf =
        ReleaseEntry.shelf(
            store.layout(),
            store.catalog(),
            curator,
            listing -> !store.soundness().check(listing, Seal.Depth.SIZES).isEmpty());
    Optional<DumpFormat> format = rdfFormat(exchange);
    if (format.isPresent()) {
      // The catalogue has no way to say that it is incomplete.
      shelf.releases().stream()
          .filter(entry -> entry.damaged() && entry.info() == null)
          .forEach(entry -> exchange.release(entry.id()));
      send(
          exchange,
          format.get(),
          new Dcat(exchange::url, descriptions, store.catalog()).catalog(shelf));
    } else {
      exchange.json(200, shelf);
    }
  }

  private void describe(Exchange exchange) throws IOException {
    OpenRelease release = named(exchange);
    ReleaseEntry entry =
        ReleaseEntry.of(store.layout(), store.catalog(), exchange.listing(release.id()), false);
    Optional<DumpFormat> format = rdfFormat(exchange);
    if (format.isPresent()) {
      send(
          exchange,
          format.get(),
          new Dcat(exchange::url, descriptions, store.catalog()).dataset(entry, release.info()));
      return;
    }
    String url = exchange.url(entry.path());
    List<DumpLink> dumps =
        Stream.of(DumpFormat.values()).map(each -> link(url, each, release.info())).toList();
    exchange.json(200, new Detail(entry, url + "/sparql", dumps, quality(release)));
  }

  private static void describeInVoid(Exchange exchange) throws IOException {
    RdfFormat format =
        RdfFormat.choose(
            exchange, RdfFormat.TURTLE, RdfFormat.JSON_LD, RdfFormat.N_TRIPLES, RdfFormat.RDF_XML);
    exchange.send(
        200,
        format.answer(
            VoidDescription.of(exchange.release(), exchange::url), VoidDescription.PREFIXES));
  }

  private static void dump(Exchange exchange, DumpFormat format) throws IOException {
    OpenRelease release = named(exchange);
    Download.as(exchange, release.id() + "." + format.extension());
    Download.dump(exchange, release, format);
  }

  private static OpenRelease named(Exchange exchange) {
    return exchange.releaseAt("id");
  }

  private static JsonNode quality(OpenRelease release) throws IOException {
    return Json.MAPPER.readTree(Files.readAllBytes(release.file(ReleaseWriter.QUALITY)));
  }

  private static DumpLink link(String releaseUrl, DumpFormat format, ReleaseInfo info) {
    ReleaseInfo.Dump dump = info.dump(format);
    return new DumpLink(
        dump.format(),
        format.mediaType(),
        releaseUrl + "/dump." + dump.format(),
        dump.bytes(),
        dump.sha256());
  }

  /** Empty for JSON. */
  private static Optional<DumpFormat> rdfFormat(Exchange exchange) {
    String wanted = exchange.param("format").orElseGet(() -> exchange.negotiate(OFFERS));
    Optional<DumpFormat> format =
        Stream.of(DumpFormat.values())
            .filter(each -> wanted.equals(each.extension()) || wanted.equals(each.mediaType()))
            .findFirst();
    if (format.isEmpty() && !wanted.equals("json") && !wanted.equals(JSON)) {
      throw TalegraphException.invalid("The parameter format is json, ttl, nt or jsonld.");
    }
    return format;
  }

  private static void send(Exchange exchange, DumpFormat format, Graph graph) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    format.write(SortedGraph.of(graph), Dcat.PREFIXES, body);
    exchange.send(200, format.contentType(), body.toByteArray());
  }
}
