package org.talegraph.classification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.classification.Reviewer.codes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Client.Reply;
import org.talegraph.RealData;
import org.talegraph.TestServer;

class RealClassifierTest {
  private static final List<String> TALES =
      List.of("era_vene_12_105_22", "era_vene_13_175_18", "tru_vkk_13_59_4");

  private static Reply send(TestServer server, String file) throws IOException {
    String type = file.endsWith(".jsonld") ? "application/ld+json" : "application/json";
    String body = Files.readString(RealData.path("folktales/classifier").resolve(file));
    return new Reviewer(server, server.reviewer()).send(type, body);
  }

  @Test
  void predictionsGetTheDecisionOfThePublishersPolicy() throws IOException {
    try (TestServer server = TestServer.serving(RealData.path("folktales/v1-tables"))) {
      JsonNode snow = send(server, "predictions/predict_result_era_vene_12_105_22.json").json();
      JsonNode tie = send(server, "predictions/predict_result_tru_vkk_13_59_4.json").json();

      assertThat(send(server, "predictions/predict_result_era_vene_13_175_18.json").status())
          .isEqualTo(201);
      assertThat(snow.path("primaryATU").asText()).isEqualTo("703*");
      assertThat(snow.path("confidenceBand").asText()).isEqualTo("high");
      assertThat(snow.path("taleStatus").asText()).isEqualTo("accept");
      assertThat(tie.required("deltaTop12").decimalValue()).isZero();
      assertThat(tie.path("taleStatus").asText()).isEqualTo("review");
      assertThat(tie.path("candidates").findValuesAsText("code"))
          .containsExactly("554", "556F*", "302C*");
    }
  }

  @ParameterizedTest
  @CsvSource({"jsonld, json", "json, jsonld"})
  void exportsAreRepairedAndBothFormsAreOneRun(String first, String second) throws IOException {
    try (TestServer server = TestServer.serving(RealData.path("folktales/v1-published"))) {
      Set<Triple> exported = new HashSet<>();
      for (String tale : TALES) {
        Reply reply = send(server, "exports/" + tale + "." + first);
        assertThat(reply.status()).as(reply.text()).isEqualTo(201);
        assertThat(reply.json().path("recording").asText()).endsWith("TaleRecording/" + tale);
        String jsonLd = server.get(reply.header("Location") + "?format=jsonld").text();
        exported.addAll(RDFParser.fromString(jsonLd, Lang.JSONLD).toGraph().find().toSet());
      }
      JsonNode snow = send(server, "exports/era_vene_12_105_22.jsonld").json();
      Reply overridden = send(server, "exports/tru_vkk_13_59_4." + second);

      assertThat(codes(snow))
          .contains(
              "undefined-prefix",
              "score-as-number",
              "keyword-case",
              "tale-linked",
              "star-ambiguous");
      assertThat(snow.path("finalATU").asText()).isEqualTo("703");
      assertThat(snow.at("/candidates/1/score").decimalValue()).isEqualTo("0.14120869960894492");
      assertThat(overridden.status()).isEqualTo(200);
      assertThat(overridden.json().path("candidates").findValuesAsText("code"))
          .containsExactly("554", "556F*", "302C*");
      assertThat(overridden.json().at("/reviews/0/finalATU").asText()).isEqualTo("552");

      String query = TestServer.encode("CONSTRUCT { ?s ?p ?o } { GRAPH ?g { ?s ?p ?o } }");
      String stored = server.get("/sparql?query=" + query, "Accept", "text/turtle").text();
      assertThat(RDFParser.fromString(stored, Lang.TURTLE).toGraph().find().toSet())
          .containsExactlyInAnyOrderElementsOf(exported);
      assertThat(exported.stream().map(Triple::getObject).filter(Node::isLiteral))
          .isNotEmpty()
          .allMatch(literal -> literal.getLiteral().isWellFormed());
    }
  }
}
