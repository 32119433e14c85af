package org.talegraph.linkeddata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.Client.encode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.atlas.web.ContentType;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.http.GSP;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client.Reply;
import org.talegraph.TestServer;
import org.talegraph.config.Configuration;

class LinkedDataTest {
  private static final String BASE = "https://example.org/";
  private static final String PREFIXES =
      "@base <%s> . @prefix : <%sterms#> .\n".formatted(BASE, BASE);
  private static final String MAP =
      "<map/1> a :Map ; :scale 0.5 ; :sheet [ :corner [ :x 'north' ] ] . <atlas> :has <map/1> .";
  private static final String DATA =
      MAP
          + "<map/2#front> a :Map . <place/Kükita> :is 'plain' . <place/J%C3%B5geva> :is 'escaped' ."
          + "<shelf/a%2Fb%20c+d> :is 'odd' ."
          + IntStream.range(0, 600)
              .mapToObj(n -> "<note/" + n + "> :on <busy> .")
              .collect(Collectors.joining());

  private static TestServer server;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    write(
        folder.resolve("fuseki-config/maps.ttl"),
        PREFIXES
            + "@prefix tg: <urn:talegraph:profile:> . @prefix t: <terms#> ."
            + " [] a tg:Profile ; tg:base <> ; tg:recordClass :Map .");
    write(
        folder.resolve("shapes/maps/ontology.ttl"),
        PREFIXES + ":Map :means 'a map' . <ontology/Sheet> :means 'a sheet' .");
    write(folder.resolve("old/release.yaml"), "id: old\nprofile: maps\n");
    write(folder.resolve("old/maps.ttl"), PREFIXES + "<map/0> a :Map .");
    write(folder.resolve("new/release.yaml"), "id: new\nprofile: maps\n");
    write(folder.resolve("new/maps.ttl"), PREFIXES + DATA);
    server =
        TestServer.serving(
            Configuration.overlaidWith(folder), folder.resolve("old"), folder.resolve("new"));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Graph turtle(String text) {
    return RDFParser.fromString(PREFIXES + text, Lang.TURTLE).toGraph();
  }

  private static Graph graph(Reply reply) {
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    Lang lang = RDFLanguages.contentTypeToLang(ContentType.create(reply.header("Content-Type")));
    return RDFParser.fromString(reply.text(), lang).toGraph();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text/turtle",
        "application/ld+json",
        "application/n-triples",
        "application/rdf+xml"
      })
  void aResourceComesWithItsBlankNodesAndItsLinksInTheTypeAskedFor(String type) {
    Reply reply = server.get("/rdf/map/1", "Accept", type);

    assertThat(reply.header("Content-Type")).startsWith(type);
    assertThat(reply.header("Vary")).contains("Accept");
    assertThat(graph(reply).isIsomorphicWith(turtle(MAP))).as(reply.text()).isTrue();
  }

  @Test
  void theFormatParameterOverridesAccept() {
    Reply reply = server.get("/rdf/map/1?format=jsonld", "Accept", "text/html");

    assertThat(reply.json().at("/@context/t").asText()).isEqualTo(BASE + "terms#");
  }

  @Test
  void aBrowserGetsAPage() {
    Reply reply = server.get("/rdf/map/2", "Accept", "text/html,application/xml;q=0.9,*/*;q=0.8");

    assertThat(reply.header("Content-Type")).startsWith("text/html");
    assertThat(reply.text()).contains("map/2#front");
  }

  @ParameterizedTest
  @CsvSource({
    "map/2, map/2#front",
    "map/2%23front, map/2#front",
    "place/K%C3%BCkita, place/Kükita",
    "place/Ku%CC%88kita, place/Kükita",
    "place/J%c3%b5geva, place/J%C3%B5geva",
    "shelf/a%2Fb%20c+d, shelf/a%2Fb%20c+d",
    "ontology, terms#Map",
    "ontology/Sheet, ontology/Sheet"
  })
  void aPathFindsItsResourceHoweverItIsEscaped(String path, String resource) {
    Node subject = NodeFactory.createURI(BASE + resource);

    assertThat(graph(server.get("/rdf/" + path)).contains(subject, Node.ANY, Node.ANY)).isTrue();
  }

  @Test
  void linksToABusyResourceArePaged() {
    Reply first = server.get("/rdf/busy");
    String link = first.header("Link");
    Reply second = server.get(link.substring(1, link.indexOf('>')));
    Graph all = graph(first);

    assertThat(all.size()).isEqualTo(Description.LINKS_PER_PAGE);
    graph(second).find().forEach(all::add);
    assertThat(all.size()).isEqualTo(600);
    assertThat(second.header("Link")).isNull();
  }

  @Test
  void aResourceCanBeAskedOfAnEarlierRelease() {
    assertThat(server.get("/rdf/map/0").status()).isEqualTo(404);
    assertThat(graph(server.get("/rdf/map/0?release=old")).size()).isEqualTo(1);
  }

  @Test
  void whatCannotBeSentIsRefused() {
    assertThat(server.get("/rdf/map/1", "Accept", "image/png").status()).isEqualTo(406);
    assertThat(server.get("/rdf/map/1?format=png").status()).isEqualTo(400);
    assertThat(server.get("/data?graph=" + encode(BASE + "other")).status()).isEqualTo(404);
    assertThat(server.get("/data?default&graph=x").status()).isEqualTo(400);
  }

  @Test
  void aGraphStoreClientFetchesTheDefaultGraph() {
    Graph fetched = GSP.service(server.url("/data").toString()).defaultGraph().GET();

    assertThat(fetched.isIsomorphicWith(turtle(DATA))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt", "jsonld", "trig", "nq"})
  void theWholeGraphComesInEachFormat(String format) {
    assertThat(graph(server.get("/data?format=" + format)).isIsomorphicWith(turtle(DATA))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"PUT", "POST", "DELETE", "PATCH"})
  void evenACuratorCannotWriteToTheGraphStore(String method) {
    assertThat(server.asCurator(method, "/data?default").status()).isEqualTo(405);
  }
}
