package org.talegraph.search;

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
import org.talegraph.RealData;
import org.talegraph.TestServer;

class RealCorpusSearchTest {
  private static TestServer server;
  private static String published;

  @BeforeAll
  static void start() {
    server = TestServer.serving(RealData.path("folktales/v1-published"));
    published = server.store().current().orElseThrow().value();
    server.load(RealData.path("folktales/v1-tables"));
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  private static JsonNode search(String parameters) {
    return server.get("/search?" + parameters).json();
  }

  private static List<String> ids(String text) {
    return search("q=" + encode(text)).path("items").findValuesAsText("id");
  }

  @ParameterizedTest
  @CsvSource({"decade=1930, 59", "from=1930&to=1939, 59", "type=707, 7", "type=707&type=480A, 10"})
  void totalsAreThoseOfThePublishedCorpus(String selection, int total) {
    assertThat(search(selection).path("total").asInt()).isEqualTo(total);
    assertThat(search(selection + "&release=" + published).path("total").asInt()).isEqualTo(total);
  }

  @Test
  void snegurochkaFindsTheFourRecordingsWhoseDescriptionsHaveIt() {
    assertThat(search("q=" + encode("снегурочка")).path("items"))
        .hasSize(4)
        .allSatisfy(
            item ->
                assertThat(item.at("/description/0/value").asText())
                    .containsIgnoringCase("снегурочк"));
  }

  @Test
  void alyonushkaIsFoundInAnotherCaseAndWithoutHerDots() {
    assertThat(ids("Алёнушка")).contains("era_vene_2_137_1");
  }

  @Test
  void aShelfmarkFindsItsRecordingFirst() {
    assertThat(ids("ERA, Vene 2, 137/44 (1)")).startsWith("era_vene_2_137_1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"division", "collector", "collection", "volume", "decade", "rights"})
  void thePublishedGraphHasTheSameFacetsAsItsTables(String facet) {
    assertThat(counts(facet, "&release=" + published)).isNotEmpty().isEqualTo(counts(facet, ""));
  }

  private static Map<String, Integer> counts(String facet, String release) {
    return search("facetSize=999&facet=" + facet + release)
        .at("/facets/" + facet)
        .valueStream()
        .collect(Collectors.toMap(v -> v.path("value").asText(), v -> v.path("count").asInt()));
  }
}
