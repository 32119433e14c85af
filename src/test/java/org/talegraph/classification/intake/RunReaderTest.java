package org.talegraph.classification.intake;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.statistics.Statistics;
import org.talegraph.Client.Reply;
import org.talegraph.TestServer;
import org.talegraph.classification.Reviewer;
import org.talegraph.json.Json;

class RunReaderTest {
  private static final String EXPORT =
      """
      {"id": "lake_1_3_1",
       "meta": {"run_id": "%s", "run_uri": "urn:example:run", "result_uri": "urn:example:result",
         "created_at": "2026-03-09T10:00:00Z", "model_sha": "abc", "model_uri": "urn:example:model",
         "trained_at": "2026-01-01T00:00:00+00:00", "source_version": "sha256:0", "warnings": ["SHORT"],
         "typing_source": {"id": "book", "uri": "urn:example:book"}, "confidence_band": "High",
         "delta_top12": 0.8, "final_decision_source": "expert", "final_atu": "480",
         "final_expert_note": "Invented", "final_saved_at": "2026-03-09T11:00:00Z"},
       "candidates": [{"rank": 1, "atu": "707", "score": 0.9}, {"rank": 2, "atu": "2", "score": 0.1}]}\
      """;

  private static TestServer server;
  private static Reviewer rita;
  private static String jsonLd;
  private static int sent;

  @BeforeContainer
  static void start() {
    server = TestServer.serving(TestServer.SAMPLE);
    rita = new Reviewer(server, server.reviewer());
    rita.send(EXPORT.formatted("original"));
    jsonLd = server.get("/classifications/original?format=jsonld").text();
  }

  @AfterContainer
  static void stop() {
    server.close();
  }

  @Provide
  Arbitrary<String> values() {
    return Arbitraries.of(
        "null",
        "\"\"",
        "\"x y\"",
        "-1",
        "1e400",
        "0.5",
        "true",
        "[]",
        "[null]",
        "{}",
        "\"\\ud800\"",
        "\"urn:example:result\"",
        "\"urn:example:run\"",
        "{\"@id\": \"urn:example:run\"}",
        "{\"@id\": \"_:b\"}",
        "{\"@id\": \"urn:example:result\"}",
        "[\"a\", \"b\"]",
        "\"model\"");
  }

  @Property(tries = 200, seed = "6")
  void exportWithOneFieldChangedIsRefusedOrStoredReadably(
      @ForAll boolean asJsonLd,
      @ForAll @IntRange(max = 10_000) int place,
      @ForAll("values") String value)
      throws IOException {
    String id = "copy" + sent++;
    JsonNode body =
        Json.MAPPER.readTree(
            asJsonLd ? jsonLd.replace("\"original\"", "\"" + id + "\"") : EXPORT.formatted(id));
    List<Map.Entry<ObjectNode, String>> fields = new ArrayList<>();
    collect(asJsonLd ? body.path("@graph") : body, fields);
    var field = fields.get(place % fields.size());
    field.getKey().putRawValue(field.getValue(), new RawValue(value));

    Reply reply = rita.send(body.toString());
    Statistics.label(asJsonLd ? "JSON-LD" : "JSON")
        .collect(reply.status() == 201)
        .coverage(stored -> stored.check(true).percentage(share -> share > 15));

    assertThat(reply.status())
        .as("%s: %s", field.getValue(), reply.text())
        .isIn(200, 201, 400, 409, 422);
    if (reply.status() == 201) {
      assertThat(server.get(reply.header("Location") + "?format=ttl").status()).isEqualTo(200);
      assertThat(server.get("/classifications?size=1").status()).isEqualTo(200);
      assertThat(server.get("/reviewed-types").status()).isEqualTo(200);
      assertThat(rita.post(reply.header("Location") + "/reviews", Map.of("finalATU", "2")).text())
          .contains("\"finalATU\":\"2\"");
    }
  }

  private static void collect(JsonNode json, List<Map.Entry<ObjectNode, String>> fields) {
    json.fieldNames().forEachRemaining(name -> fields.add(Map.entry((ObjectNode) json, name)));
    json.forEach(child -> collect(child, fields));
  }
}
