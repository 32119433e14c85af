package org.talegraph.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.Client.encode;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Client.Reply;
import org.talegraph.TestServer;

class SearchRoutesTest {
  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.serving(TestServer.SAMPLE);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static JsonNode search(String parameters) {
    return server.get("/search?" + parameters).json();
  }

  @Test
  void anAnswerHasTheReleaseAPageOfItemsAndAllFacets() {
    Reply reply = server.get("/search");
    JsonNode answer = reply.json();

    assertThat(answer.path("release").asText()).isEqualTo(reply.header("Talegraph-Release"));
    assertThat(answer.path("total").asInt()).isEqualTo(60);
    assertThat(answer.path("items")).hasSize(20);
    assertThat(answer.at("/items/0/iri").asText()).endsWith(answer.at("/items/0/id").asText());
    assertThat(answer.path("facets"))
        .hasSize(19)
        .allSatisfy(facet -> assertThat(facet).isNotEmpty());
  }

  @Test
  void pagesFollowOneAnotherAndEndEmpty() {
    assertThat(search("size=7&page=2").at("/items/0")).isEqualTo(search("size=8").at("/items/7"));
    assertThat(search("size=1000&page=2147483647").path("items")).isEmpty();
  }

  @Test
  void aSelectedValueStaysListedAtZero() {
    JsonNode answer = search("type=ATU+707&narrator=nobody");

    assertThat(answer.path("total").asInt()).isZero();
    assertThat(answer.at("/facets/type")).hasSize(1);
    assertThat(answer.at("/facets/type/0/value").asText()).isEqualTo("707");
    assertThat(answer.at("/facets/type/0/count").asInt(-1)).isZero();
    assertThat(answer.at("/facets/type/0/selected").asBoolean()).isTrue();
  }

  @Test
  void oneFacetCanBePagedByItself() {
    JsonNode page = search("size=0&facet=volume&facetSize=3&facetPage=3");

    assertThat(page.path("facets").fieldNames()).toIterable().containsExactly("volume");
    assertThat(page.at("/facets/volume")).hasSize(2);
    assertThat(page.at("/facetTotals/volume").asInt()).isEqualTo(8);
  }

  @Test
  void fieldsThatAFormLeftBlankAreIgnored() {
    assertThat(search("q=+&type=&from=&to=&sort=&page=")).isEqualTo(search(""));
  }

  @ParameterizedTest
  @CsvSource({
    "tpye=707, tpye",
    "from=long+ago, from",
    "from=1950&to=1930, later than",
    "page=0, page",
    "size=1001, size",
    "sort=colour, colour",
    "sort=colour&format=csv, colour",
    "facet=colour, colour",
    "format=pdf, pdf"
  })
  void aWrongParameterGetsA400ThatNamesIt(String parameters, String named) {
    Reply reply = server.get("/search?" + parameters);

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.json().path("detail").asText()).contains(named);
  }

  @Test
  void aDownloadHoldsAllHitsAndNotJustThePage() throws IOException {
    Reply csv = server.get("/search?type=707&size=1&format=csv");
    assertThat(csv.header("Content-Disposition")).endsWith("-recordings.csv\"");
    assertThat(csv.text()).startsWith("\uFEFF").contains("lake_1_3_1", "ATU 707");

    byte[] xlsx = server.get("/search?format=xlsx").bytes();
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
      List<Row> rows = workbook.getFirstSheet().read();
      assertThat(rows).hasSize(61);
      assertThat(rows.getFirst().getCellText(0)).isEqualTo("id");
    }
  }

  @Test
  void theSelectionAsSparqlFindsTheSameRecordsAtTheEndpoint() {
    String selection = "family=480&family=_none&family=707&from=1900&genre=" + encode("\"} #");
    selection += "&genre=" + encode(search("").at("/facets/genre/0/value").asText());
    JsonNode rows = server.sparql(server.get("/search?format=sparql&" + selection).text()).json();

    assertThat(rows.at("/results/bindings").valueStream().map(row -> row.at("/record/value")))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            search("size=99&" + selection)
                .path("items")
                .valueStream()
                .map(i -> i.get("iri"))
                .toList());
  }

  @Test
  void theProfileNamesTheFacetsOfAnAnswer() {
    JsonNode profile = server.get("/profile").json();

    assertThat(profile.path("recordsNoun").asText()).isEqualTo("recordings");
    assertThat(profile.path("base").asText()).isEqualTo("https://example.org/talegraph/");
    assertThat(search("").path("facets").fieldNames())
        .toIterable()
        .containsExactlyElementsOf(profile.path("facets").findValuesAsText("name"));
  }
}
