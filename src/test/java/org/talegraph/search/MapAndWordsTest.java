package org.talegraph.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.record.Labels;

/** The map's data, the timeline, and the operators of a search. The rows are invented. */
class MapAndWordsTest {
  private static final String INDEX =
      """
      tale_id,rights_status,narrator,recording_place,recording_parish,latitude,longitude,recorded_date_start,genre_1,content_description,transcript
      a,open,Anna Example,Mill,North,58.5,26.5,1930,legend,The king and the princess,Once there was a king.
      b,open,Anna Example,Mill,North,58.5,26.5,1930-1932,legend,The king and the fox,
      c,restricted_anon,Berta Specimen,Mill,South,57,27,1931,joke,The fox and the hare,
      d,open,,Taveuni,,-16.8,-179.9,,joke,The well-known shark,
      e,open,,Moor,,,,1940,,An owl or a crow,
      """;

  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void start() {
    server = TestServer.serving(Releases.folder(folder, "mills", INDEX));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      q=king -princess           | b
      q=-king -fox               | d e
      q=fox -"the hare"          | b
      q=king -prin*              | b
      q=princess OR hare         | a c
      q=fox princess OR hare     | c
      q=shark OR "and the fox"   | b d
      q=hare OR -the             | c e
      q=owl or crow              | e
      q=OR                       | e
      q=well-known               | d
      q=king - fox               | b
      q=joke                     | c d
      q=1940                     | e
      bbox=26,58,27,59           | a b
      bbox=26.5,58.5,26.5,58.5   | a b
      bbox=170,-20,-170,0        | d
      bbox=20,50,30,60&genre=joke | c
      place=Mill                 | a b c
      """)
  void searchAndItsSparqlFindTheSame(String selection, String ids) {
    String query =
        Stream.of(selection.split("&"))
            .map(
                pair ->
                    pair.replaceFirst("=.*", "=") + Client.encode(pair.replaceFirst(".*?=", "")))
            .collect(Collectors.joining("&"));
    assertThat(server.get("/search?sort=id&" + query).json().get("items").findValuesAsText("id"))
        .containsExactly(ids.split(" "));
    JsonNode rows =
        server
            .sparql(server.get("/search?format=sparql&" + query).text())
            .json()
            .at("/results/bindings");
    assertThat(rows.valueStream().map(row -> Labels.localName(row.at("/record/value").asText())))
        .containsExactly(ids.split(" "));
  }

  /** A term and its exclusion part the records between them, whatever stands around it. */
  @Test
  void anyTextIsASearchWhoseMinusIsItsComplement() {
    Random random = new Random(16);
    List<String> terms =
        List.of("king", "fox", "\"the hare\"", "prin*", "well-known", "1930", "«the fox»");
    List<String> noise = List.of("-", "--", "*", "OR", "-OR", "the", "-owl", "…", "(", "fox");
    for (int round = 0; round < 60; round++) {
      String before =
          random
              .ints(random.nextInt(4), 0, noise.size())
              .mapToObj(noise::get)
              .collect(Collectors.joining(" ", "", " the "));
      String term = terms.get(random.nextInt(terms.size()));
      assertThat(total(before + term) + total(before + "-" + term))
          .as(before + term)
          .isEqualTo(total(before));
    }
  }

  private static int total(String typed) {
    return server.get("/search?size=0&q=" + Client.encode(typed)).json().required("total").asInt();
  }

  @Test
  void mapCountsEachPlaceAndWhatItCannotShow() {
    Client.Reply reply = server.get("/search?format=geojson");
    assertThat(reply.header("Content-Type")).isEqualTo("application/geo+json");
    assertThat(reply.json().get("unlocated").asInt()).isOne();
    assertThat(
            reply
                .json()
                .get("features")
                .valueStream()
                .map(
                    place ->
                        place.at("/geometry/coordinates") + " " + place.at("/properties/count")))
        .containsExactlyInAnyOrder("[26.5,58.5] 2", "[27,57] 1", "[-179.9,-16.8] 1");
    assertThat(reply.text()).doesNotContain("Berta");
    assertThat(server.get("/search?format=geojson&genre=legend").json().get("features")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2,3", "0,60,10,50", "0,0,181,1", "NaN,0,1,1", "1d,0,2,1"})
  void wrongAreaIsRefusedByName(String bbox) {
    assertThat(server.get("/search?bbox=" + bbox).toString()).startsWith("400").contains("bbox");
  }

  @Test
  void eachYearOfTheTimelineCountsWhatItsFilterFinds() {
    JsonNode timeline = server.get("/search?format=years").json();
    assertThat(timeline.get("undated").asInt()).isOne();
    assertThat(timeline.findValuesAsText("year")).containsExactly("1930", "1931", "1932", "1940");
    for (JsonNode year : timeline.get("years")) {
      assertThat(
              server
                  .get("/search?from=%1$s&to=%1$s".formatted(year.get("year")))
                  .json()
                  .get("total"))
          .isEqualTo(year.get("count"));
    }
  }

  @Test
  void namesakesAreToldApartByParishAndReported() {
    assertThat(
            server
                .get("/search?facet=place&facetPrefix=mill")
                .json()
                .at("/facets/place")
                .findValuesAsText("label"))
        .containsExactly("Mill (North)", "Mill (South)");
    assertThat(server.asCurator("GET", "/admin/releases/mills/report").text())
        .contains("namesake-places", "Mill, North");
  }

  @Test
  void downloadHasTheTextsOnlyWhenAsked() {
    assertThat(server.get("/search?format=csv").text()).doesNotContain("Once there was");
    assertThat(server.get("/search?format=csv&texts=true").text())
        .contains("\"transcript\"", "Once there was a king.");
  }
}
