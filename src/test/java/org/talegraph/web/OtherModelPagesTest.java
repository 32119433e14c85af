package org.talegraph.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.Overlay;
import org.talegraph.RealData;
import org.talegraph.TestServer;

/**
 * What the profiles' keys make of their pages, on the invented examples and on the published data.
 */
class OtherModelPagesTest {
  @Test
  void aLetterHasItsLayersAndAPersonTheEvidenceForRelations() {
    try (TestServer server = TestServer.serving(Path.of("examples/varela"))) {
      assertThat(text(server, "item/SA-1"))
          .contains("Layers", "1 12–13 Transcrição para a edição impressa");
      assertThat(text(server, "person/lino_prates"))
          .contains("served under Tomás Reboredo Carta sobre a falta de cavalos ; Resposta");
      assertThat(text(server, "person/tomas_reboredo"))
          .contains("Subordinates Lino Prates")
          .doesNotContain("Linked by");
      assertThat(text(server, "event/cerco"))
          .contains("Mentioned in Resposta sobre a prisão do tenente");
      assertThat(server.get("/search?format=geojson").json().findValuesAsText("label"))
          .containsExactlyInAnyOrder("Vila Clara", "Passo Fundo do Sul");
      assertThat(
              server.get("/queries/correspondence?format=flat").json().findValuesAsText("letters"))
          .containsExactly("1", "1");
    }
  }

  @Test
  void publishedLettersAreOnTheMapAndNoNameIsRepeatedForEachMention() {
    try (TestServer server = TestServer.serving(RealData.path("varela"))) {
      assertThat(server.get("/search?format=geojson").json().get("features").size())
          .isGreaterThan(20);
      String page = text(server, "place/piratini");
      assertThat(page).contains("Mentioned in").doesNotContain("Piratini Piratini Piratini");
      assertThat(text(server, "person/domingos_jose_almeida")).contains("Children Abrilina");
    }
  }

  @Test
  void aDocumentOpensWithItsAuthorsInOrderAndItsMarkedAbstract() {
    try (TestServer server = TestServer.serving(Path.of("examples/issa"))) {
      assertThat(text(server, "document/1"))
          .contains(
              "Zuber, Ines; Amani, Kofi; Moreau, Luc Abstract Cocoa under shade",
              "cocoa Human",
              "cocoa Machine 0.82",
              "Author list Zuber, Ines Amani, Kofi Moreau, Luc");
      assertThat(server.get("/rdf/document/1", "Accept", "text/html").text())
          .contains("withstood <a href=\"/rdf/entity/Drought\">drought</a> on");
      assertThat(
              server.get("/search?q=Ghana").json().at("/items/0/author").findValuesAsText("value"))
          .containsExactly("Zuber, Ines", "Amani, Kofi", "Moreau, Luc");
    }
  }

  @Test
  void aCustodianIsHeadedByItsPreferredNameAndShowsWhereThatComesFrom() {
    try (TestServer server = TestServer.serving(Path.of("examples/custodians"))) {
      assertThat(server.get("/rdf/custodian/dijk", "Accept", "text/html").text())
          .containsPattern("<h1[^>]*>Dijkmuseum</h1>");
      for (String path : List.of("custodian/dijk", "name/dijk", "observation/letterhead")) {
        assertThat(text(server, path))
            .contains("Het Dijk letterhead Compared by hand 0.9 Name Dijkmuseum");
      }
    }
  }

  @Test
  void anOperatorsTileServerIsAllowedByThePolicy(@TempDir Path folder) throws IOException {
    String settings = "map.tiles = https://{s}.tiles.example.org/{z}/{x}/{y}.png";
    try (TestServer server =
        TestServer.serving(
            Overlay.of(folder, Map.of("fuseki-config/server.properties", settings)))) {
      assertThat(server.get("/app/releases").header("Content-Security-Policy"))
          .contains("img-src 'self' data: https://*.tiles.example.org;");
    }
  }

  private static String text(TestServer server, String path) {
    Client.Reply page = server.get("/rdf/" + path, "Accept", "text/html");
    assertThat(page.status()).as(page.text()).isEqualTo(200);
    return page.text().replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
  }
}
