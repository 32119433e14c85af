package org.talegraph.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.Client.encode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client.Reply;
import org.talegraph.TestServer;

/** The packed queries on the sample. Search counts the same things by other means. */
class FolktaleQueriesTest {
  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.serving(TestServer.SAMPLE);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void everyListedExampleFindsSomething() {
    server.server().fillReviewQueue();
    JsonNode queries = server.get("/queries").json().get("queries");
    assertThat(queries.size()).isGreaterThanOrEqualTo(19);
    for (JsonNode query : queries) {
      Reply reply = server.get(query.get("example").asText());
      assertThat(reply.status()).as(reply.text()).isEqualTo(200);
      assertThat(
              server
                  .post("/sparql", "application/sparql-query", query.get("exampleQuery").asText())
                  .text())
          .isEqualTo(reply.text());
      if (!query.get("query").asText().contains("GRAPH")) {
        assertThat(reply.header("X-Total-Count"))
            .as(query.get("example").asText())
            .isNotEqualTo("0");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"510a", "ATU 510A", " atu510А "})
  void typeCodeCanBeWrittenLoosely(String code) {
    assertThat(rows("tales-by-type?type=" + encode(code)))
        .isNotEmpty()
        .isEqualTo(rows("tales-by-type?type=510A"));
  }

  @Test
  void repeatedTypeMeansAnyOf() {

    assertThat(rows("tales-by-type?type=707"))
        .hasSize(6)
        .isEqualTo(rows("tales-by-type?type=707&type=0"));
    assertThat(rows("tales-by-type?type=707&type=480&type=99999")).hasSize(10);
  }

  @ParameterizedTest
  @CsvSource({
    "narrator, narrator",
    "collector, collector",
    "volume, volume",
    "genre, genre",
    "region, place"
  })
  void recordingsByAFacetsValueAreThoseThatSearchFinds(String facet, String parameter) {
    String value = server.get("/search").json().at("/facets/" + facet + "/0/value").asText();
    assertThat(
            rows("recordings-by-%s?%s=%s".formatted(parameter, parameter, encode(value)))
                .findValuesAsText("id"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(found(facet + "=" + encode(value)));
  }

  @Test
  void yearRangeKeepsPartialDates() {
    JsonNode rows = rows("recordings-by-years?from=1920&to=1949");
    assertThat(rows.findValuesAsText("id"))
        .containsExactlyInAnyOrderElementsOf(found("from=1920&to=1949"));
    assertThat(rows.findValuesAsText("date"))
        .anyMatch(date -> date.length() < "1930-01-31".length());
  }

  @Test
  void typeCountsAgreeWithSearch() {
    Map<String, JsonNode> byRelation =
        rows("type?type=480")
            .valueStream()
            .collect(
                Collectors.toMap(
                    row -> row.get("relation").asText(), row -> row, (first, next) -> first));
    assertThat(byRelation).containsKeys("self", "parent", "child");
    assertThat(byRelation.get("self").get("taleCount").asInt()).isEqualTo(found("type=480").size());
    assertThat(byRelation.get("self").get("totalCount").asInt())
        .isEqualTo(found("family=480").size());

    for (JsonNode row : rows("types-by-decade?type=707")) {
      assertThat(found("type=707&decade=" + row.get("decade")))
          .hasSize(row.get("taleCount").asInt());
    }
  }

  @Test
  void typesToldTogetherShareThatManyRecordings() {
    JsonNode pair = rows("types-told-together").get(0);
    assertThat(found("type=" + encode(pair.get("code").asText())))
        .filteredOn(found("type=" + encode(pair.get("otherCode").asText()))::contains)
        .hasSize(pair.get("taleCount").asInt());
  }

  @Test
  void oneRecordingComesWithItsTypesAndPeople() {
    assertThat(server.get("/queries/recording?id=lake_1_3_1").text())
        .contains("rft:transcript", "prov:hadRole", "ATU 707", "rdfs:label")
        .doesNotContain("lake_1_10_2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"top-types", "top-narrators", "collectors-by-year", "coverage"})
  void savedQueryAnswersAsItsTextDoes(String name) {
    String text =
        server
            .get("/queries")
            .json()
            .get("queries")
            .valueStream()
            .filter(query -> query.get("name").asText().equals(name))
            .findFirst()
            .orElseThrow()
            .get("query")
            .asText();

    assertThat(rows(name + "?size=1000"))
        .isNotEmpty()
        .isEqualTo(server.post("/sparql?format=flat", "application/sparql-query", text).json());
  }

  private static JsonNode rows(String call) {
    Reply reply = server.get("/queries/" + call, "Accept", "application/json");
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.json();
  }

  private static List<String> found(String selection) {
    return server
        .get("/search?size=100&" + selection)
        .json()
        .get("items")
        .valueStream()
        .map(item -> item.get("id").asText())
        .toList();
  }
}
