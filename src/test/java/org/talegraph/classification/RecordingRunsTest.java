package org.talegraph.classification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.classification.Reviewer.codes;
import static org.talegraph.classification.Reviewer.prediction;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Client.Reply;
import org.talegraph.TestServer;

class RecordingRunsTest {
  private static final String TURTLE =
      """
      @prefix rft: <https://eugeniavd.github.io/magic_tagger/rdf/ontology#> .
      @prefix type: <https://elsewhere.example/type/> .
      [] rft:forTale <https://elsewhere.example/tale/%s> ; %s rft:hasCandidate
        [ rft:rank 1 ; rft:predictedTaleType type:480D ; rft:confidenceScore 9.0e-1 ] ,
        [ rft:rank 2 ; rft:predictedTaleType type:707 ; rft:confidenceScore "0.10" ] .
      """;

  private static TestServer server;
  private static Reviewer rita;

  @BeforeAll
  static void start() {
    server = TestServer.serving(TestServer.SAMPLE);
    rita = new Reviewer(server, server.reviewer());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "0.38, 0.24, high, accept",
    "0.3799, 0.1, low, review",
    "0.52, 0.3801, low, review",
    "1, 1, low, review",
    "1e0, 1e-20, high, accept"
  })
  void policyDecidesOnABarePrediction(String first, String second, String band, String status) {
    Reply reply = rita.send(prediction("policy", "707", first, "480", second));

    assertThat(reply.status()).as(reply.text()).isEqualTo(201);
    assertThat(reply.json().path("confidenceBand").asText()).isEqualTo(band);
    assertThat(reply.json().path("taleStatus").asText()).isEqualTo(status);
    assertThat(server.get(reply.header("Location")).json().path("finalATU").asText())
        .isEqualTo("707");
  }

  @Test
  void unrankedCandidatesAreRankedByScore() {
    JsonNode run = rita.send(prediction("unsorted", "707", "0.1", "480", "0.8")).json();

    assertThat(run.path("candidates").findValuesAsText("code")).containsExactly("480", "707");
  }

  @Test
  void sameRunAgainAddsNothing() {
    String id = rita.run("twice");
    int triples = rita.triples();

    Reply again = rita.send(prediction("twice"));

    assertThat(again.status()).isEqualTo(200);
    assertThat(again.json().path("id").asText()).isEqualTo(id);
    assertThat(rita.triples()).isEqualTo(triples);
  }

  @Test
  void runJoinsTheCorpusAndLeavesTheDefaultGraphAlone() {
    String count = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }";
    String before = server.sparql(count).text();

    Reply reply = rita.send("text/turtle", TURTLE.formatted("lake_1_10_2", ""));

    assertThat(codes(reply.json())).contains("tale-linked", "star-restored");
    assertThat(reply.json().path("finalATU").asText()).isEqualTo("480D*");
    assertThat(server.sparql(count + " ").text()).isEqualTo(before);
    assertThat(
            server
                .sparql(
                    """
                    PREFIX rft: <https://eugeniavd.github.io/magic_tagger/rdf/ontology#>
                    SELECT ?citation {
                      GRAPH <urn:talegraph:classifications> { ?r rft:forTale ?t ; rft:finalATU ?type }
                      ?t <http://purl.org/dc/terms/bibliographicCitation> ?citation .
                      ?type a rft:TaleType }""")
                .text())
        .contains("Lake 1, 10/16 (2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rft:deltaTop12 0.5 ; | deltaTop12 must be",
        "rft:deltaTop12 'wide' ; | must be a number",
        "rft:deltaTop12 1e999999999 ; | must be a number",
        "rft:confidenceBand 'low' ; rft:taleStatus 'accept' ; | taleStatus must be",
        "rft:confidenceBand 'middling' ; | high or low",
        "rft:finalATU type:707 ; | finalATU must be modelPrimaryATU",
        "rft:primaryATU type:707 ; rft:modelPrimaryATU type:707 ; | first candidate",
        "rft:finalATU type:tale ; | not an ATU code",
        "rft:finalSavedAt 'yesterday' ; | must be a time",
        "rft:hasCandidate [ rft:rank 4 ; rft:predictedTaleType type:2 ; rft:confidenceScore 0 ] ; | no gap",
        "rft:hasCandidate [ rft:rank 3 ; rft:predictedTaleType type:2 ; rft:confidenceScore 0.5 ] ; | follow the scores",
        "rft:hasCandidate [ rft:rank 3 ; rft:predictedTaleType type:2 ; rft:confidenceScore -0.5 ] ; | from 0 to 1",
        "rft:hasCandidate [ rft:rank 3 ; rft:confidenceScore 0 ] ; | needs one type"
      })
  void runThatBreaksARuleIsRefusedAndLeavesNothing(String fault, String message) {
    int triples = rita.triples();

    Reply reply = rita.send("text/turtle", TURTLE.formatted("faulty", fault));

    assertThat(reply.status()).as(reply.text()).isEqualTo(422);
    assertThat(reply.json().path("findings").toString()).contains(message);
    assertThat(rita.triples()).isEqualTo(triples);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"id\": | 400 | not valid JSON at line 1",
        "[] | 400 | empty",
        "[7] | 400 | Item 1",
        "{} | 422 | candidates",
        "{\"candidates\": [{\"atu\": \"707\", \"score\": 1}]} | 422 | exactly one tale",
        "{\"id\": \"a\", \"candidates\": [{\"atu\": \"707\", \"score\": \"high\"}]} | 400 | candidates[0].score must be a number",
        "{\"id\": \"a\", \"candidates\": [null]} | 400 | candidates[0]",
        "{\"id\": \"a\", \"meta\": {\"run_uri\": \"not an iri\"}, \"candidates\": [{\"atu\": \"2\", \"score\": 1}]} | 422 | not a full IRI",
        "{\"@context\": \"file:///no-such-context\", \"@id\": \"urn:example:y\"} | 400 | not fetched"
      })
  void unreadableBodyIsAnsweredWithItsFault(String body, int status, String message) {
    Reply reply = rita.send(body);

    assertThat(reply.status()).as(reply.text()).isEqualTo(status);
    assertThat(reply.text()).contains(message);
  }

  @Test
  void batchIsOneTransaction() {
    String named =
        "{\"id\": \"%s\", \"meta\": {\"run_id\": \"one id\"}, \"candidates\": [{\"atu\": 2, \"score\": 1}]}";
    int triples = rita.triples();

    Reply invalid =
        rita.send("[%s, %s]".formatted(prediction("a"), prediction("b", "2", "7", "300", "0")));
    Reply conflicting = rita.send("[%s, %s]".formatted(named.formatted("a"), named.formatted("b")));

    assertThat(invalid.status()).isEqualTo(422);
    assertThat(invalid.json().at("/findings/0/file").asText()).isEqualTo("run 2");
    assertThat(conflicting.status()).isEqualTo(409);
    assertThat(rita.triples()).isEqualTo(triples);

    Reply whole = rita.send("[%s, %s]".formatted(named.formatted("a"), prediction("b")));
    assertThat(whole.status()).isEqualTo(201);
    assertThat(whole.json().findValuesAsText("taleId")).containsExactly("a", "b");
    assertThat(server.get("/classifications/one%20id").status()).isEqualTo(200);
  }

  @Test
  void runCannotWriteIntoAnotherByUsingItsIris() {
    String export =
        """
        {"id": "%s", "candidates": [{"atu": "%s", "score": 1}],
         "meta": {"run_id": "%1$s", "run_uri": "urn:example:run", "result_uri": "urn:example:result"}}""";
    rita.send(export.formatted("first", "707"));
    String before = server.get("/classifications/first?format=ttl").text();

    assertThat(rita.send(export.formatted("second", "480")).status()).isEqualTo(201);

    assertThat(server.get("/classifications/first?format=ttl").text()).isEqualTo(before);
    assertThat(server.get("/classifications/second").json().path("finalATU").asText())
        .isEqualTo("480");
  }

  @Test
  void exportWithItsReviewsCanBeSentToAnotherServer() {
    String id = rita.run("lake_1_59_9");
    rita.review(id, Map.of("finalATU", "480", "note", "Сначала так"));
    rita.review(
        id, Map.of("finalATU", "707", "anchors", new Object[] {Map.of("quote", "в бочку")}));
    String jsonLd = server.get("/classifications/" + id, "Accept", "application/ld+json").text();
    Graph exported = RDFParser.fromString(jsonLd, Lang.JSONLD).toGraph();

    try (TestServer other = TestServer.serving(TestServer.SAMPLE)) {
      Reply reply = new Reviewer(other, other.reviewer()).send("application/ld+json", jsonLd);

      assertThat(reply.status()).as(reply.text()).isEqualTo(201);
      String stored =
          other
              .get(
                  "/sparql?query="
                      + TestServer.encode("CONSTRUCT { ?s ?p ?o } { GRAPH ?g { ?s ?p ?o } }"),
                  "Accept",
                  "text/turtle")
              .text();
      assertThat(RDFParser.fromString(stored, Lang.TURTLE).toGraph().find().toSet())
          .containsExactlyInAnyOrderElementsOf(exported.find().toSet());
    }
  }

  @Test
  void listFiltersSortsAndPages() {
    rita.send(prediction("listed", "300", "0.9", "301", "0.1"));
    rita.send(prediction("listed", "301", "0.5", "300", "0.49"));
    rita.send(prediction("listed", "313", "0.5", "300", "0.45"));

    JsonNode queue =
        server.get("/classifications?tale=listed&status=review&sort=closest&size=1&page=2").json();

    assertThat(queue.path("total").asInt()).isEqualTo(2);
    assertThat(queue.findValuesAsText("finalATU")).containsExactly("313");
    assertThat(server.get("/classifications?tale=listed").json().findValuesAsText("finalATU"))
        .containsExactly("313", "301", "300");
    assertThat(
            server
                .get("/classifications?type=ATU+313&model=unspecified")
                .json()
                .path("total")
                .asInt())
        .isEqualTo(1);
    assertThat(server.get("/classifications?band=middling").status()).isEqualTo(400);
  }

  @Test
  void writingNeedsAToken() {
    assertThat(server.post("/classifications", "application/json", prediction("x")).status())
        .isEqualTo(401);
    assertThat(rita.post("/admin/classify", Map.of()).status()).isEqualTo(403);
  }
}
