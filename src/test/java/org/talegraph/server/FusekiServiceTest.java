package org.talegraph.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Dataset;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdfconnection.RDFConnection;
import org.apache.jena.rdfconnection.RDFConnectionFuseki;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.WebContent;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.http.GSP;
import org.apache.jena.sparql.exec.http.QueryExecHTTP;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Overlay;
import org.talegraph.TestServer;
import org.talegraph.config.Configuration;
import org.talegraph.profile.Profile;
import org.talegraph.store.Store;

class FusekiServiceTest {
  private static final String COUNT = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }";

  @TempDir Path folder;

  @Test
  void jenasOwnClientWorksWithItsBinaryFormats() {
    try (TestServer server = TestServer.serving(TestServer.SAMPLE);
        RDFConnection client =
            RDFConnectionFuseki.create()
                .destination(server.url().toString())
                .queryEndpoint("sparql")
                .gspEndpoint("data")
                .build()) {
      server.server().fillReviewQueue();
      Graph dump =
          RDFParser.fromString(server.get("/data?default&format=nt").text(), Lang.NTRIPLES)
              .toGraph();
      List<Integer> counts = new ArrayList<>();
      client.querySelect(COUNT, row -> counts.add(row.getLiteral("n").getInt()));

      assertThat(counts).containsExactly(dump.size());
      assertThat(client.queryAsk("ASK { ?s a ?class }")).isTrue();
      assertThat(client.queryConstruct("CONSTRUCT WHERE { ?s ?p ?o } LIMIT 7").size()).isEqualTo(7);
      assertThat(client.fetch().getGraph().isIsomorphicWith(dump)).isTrue();
      String side = "urn:talegraph:classifications";
      Dataset all = client.fetchDataset();
      assertThat(all.getDefaultModel().size()).isEqualTo(dump.size());
      assertThat(all.getNamedModel(side).size()).isPositive().isEqualTo(client.fetch(side).size());
      assertThatThrownBy(() -> client.put(ModelFactory.createDefaultModel()))
          .hasMessageContaining("405");
    }
  }

  @Test
  void protobufCarriesTheSameRowsAndTriples() {
    try (TestServer server = TestServer.serving(TestServer.SAMPLE)) {
      Graph graph =
          GSP.service(server.url() + "data")
              .defaultGraph()
              .acceptHeader(WebContent.contentTypeRDFProto)
              .GET();
      RowSet rows =
          QueryExecHTTP.service(server.url() + "sparql")
              .query(COUNT)
              .acceptHeader(WebContent.contentTypeResultsProtobuf)
              .select();

      assertThat(rows.next().get("n").getLiteralValue()).isEqualTo(graph.size());
    }
  }

  @Test
  void pingAnswersBeforeAnyRelease() {
    try (TestServer server = TestServer.serving()) {
      assertThat(server.get("/$/ping").status()).isEqualTo(200);
      assertThat(server.get("/$/stats").status()).isEqualTo(404);
    }
  }

  @Test
  void theAssemblerFileDecidesWhereTheEndpointsAreAndTheGuardsFollow() throws IOException {
    Configuration moved =
        changed(
            "fuseki:name \"sparql\"",
            "fuseki:name \"tales\"",
            "fuseki:query ]",
            "fuseki:query ; fuseki:name \"query\" ]");
    try (TestServer server = TestServer.serving(moved, TestServer.SAMPLE)) {
      assertThat(server.get("/tales/query?query=ASK%7B%7D").json().get("boolean").asBoolean())
          .isTrue();
      assertThat(server.get("/tales/query?update=CLEAR+ALL").text()).contains("read-only");
      assertThat(server.get("/sparql?query=ASK%7B%7D").status()).isEqualTo(404);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fuseki:query ] | fuseki:update ] | declares the operation update",
        "fuseki:gsp-r ] | fuseki:gsp-rw ] | declares the operation gsp-rw",
        "fuseki:name \"data\" | fuseki:name \"data\" ; fuseki:serviceUpdate \"u\" | declares the operation update",
        "fuseki:query ] | fuseki:query ], [ fuseki:operation fuseki:gsp-r ] | share a path",
        "a ja:RDFDatasetZero | a ja:MemoryDataset | always answers from the releases",
        "fuseki:name \"data\" | fuseki:name \"/\" | the web app's"
      })
  void anAssemblerFileThatWouldWeakenAGuardIsRefused(String packed, String own, String cause)
      throws IOException {
    Configuration configuration = changed(packed, own);
    try (Store store = Store.open(folder.resolve("store"), configuration)) {
      ServerOptions options =
          new ServerOptions(
              configuration, "127.0.0.1", 0, Optional.empty(), Optional.empty(), Optional.empty());

      assertThatThrownBy(() -> new TalegraphServer(store, options))
          .hasMessageStartingWith(Profile.ASSEMBLER)
          .hasMessageContaining(cause);
    }
  }

  private Configuration changed(String... pairs) throws IOException {
    String text = Configuration.packed().read(Profile.ASSEMBLER);
    for (int i = 0; i < pairs.length; i += 2) {
      text = text.replace(pairs[i], pairs[i + 1]);
    }
    return Overlay.of(folder, Map.of(Profile.ASSEMBLER, text));
  }
}
