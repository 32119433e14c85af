package org.talegraph.linkeddata;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.TestServer;

class SideGraphTest {
  private static final String NAME = "urn:talegraph:classifications";

  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.serving(TestServer.SAMPLE);
    server.server().fillReviewQueue();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static DatasetGraph fetch(String parameters, String format) {
    Lang lang = RDFLanguages.fileExtToLang(format);
    String text = server.get("/data?format=" + format + parameters).text();
    return RDFParser.fromString(text, lang).toDatasetGraph();
  }

  private static int count(String pattern) {
    return server
        .sparql("SELECT (COUNT(*) AS ?n) { " + pattern + " }")
        .json()
        .at("/results/bindings/0/n/value")
        .asInt();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt", "jsonld"})
  void theSideGraphIsFetchedByItsName(String format) {
    assertThat(fetch("&graph=" + NAME, format).getDefaultGraph().size())
        .isPositive()
        .isEqualTo(count("GRAPH <" + NAME + "> { ?s ?p ?o }"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"trig", "nq"})
  void theDatasetKeepsTheTwoGraphsApart(String format) {
    DatasetGraph dataset = fetch("", format);
    Graph side = dataset.getGraph(NodeFactory.createURI(NAME));

    assertThat(dataset.getDefaultGraph().size()).isEqualTo(count("?s ?p ?o"));
    assertThat(side.size()).isEqualTo(count("GRAPH <" + NAME + "> { ?s ?p ?o }"));
  }

  @Test
  void aRunIsLinkedDataButNoPartOfAFrozenRelease() {
    String iri = server.get("/classifications").json().at("/items/0/iri").asText();
    String path = iri.replace("https://example.org/talegraph/", "/rdf/");

    assertThat(server.get(path).text()).contains("rft:ClassificationRun");
    assertThat(server.get(path + "?release=sample").status()).isEqualTo(404);
    assertThat(server.get("/data?release=sample&graph=" + NAME).status()).isEqualTo(404);
  }
}
