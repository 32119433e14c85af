package org.talegraph.variant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.RealData;
import org.talegraph.Releases;
import org.talegraph.TestServer;

class SimilarTest {
  /** Invented. */
  private static final String INDEX =
      """
      tale_id,rights_status,type_code_1,content_description,transcript
      fox,open,2,,The fox told the wolf to fish with his tail through the ice.
      untyped,open,,,A wolf was fishing through the ice and his tail froze.
      hidden,restricted_anon,2,The fox told the wolf to fish with his tail through the ice.,
      snow,open,703,,The old couple made a daughter of snow.
      silent,open,,,
      """;

  @Test
  void nearestTextsComeWithTheirSharedWordsAndNeverFromARestrictedRecording(@TempDir Path folder) {
    try (TestServer server = TestServer.serving(Releases.folder(folder, "few", INDEX))) {
      JsonNode items = server.get("/similar?id=fox").json().get("items");
      assertThat(items.findValuesAsText("id")).containsExactly("untyped");
      assertThat(items.at("/0/sharedWords").valueStream().map(JsonNode::asText))
          .containsExactlyInAnyOrder("wolf", "tail", "ice");
      assertThat(server.get("/similar?id=hidden").json().get("items")).isEmpty();
      assertThat(server.get("/similar?id=silent").json().get("items")).isEmpty();
      assertThat(server.get("/similar?id=owl").status()).isEqualTo(404);
      assertThat(server.get("/similar").status()).isEqualTo(400);
    }
  }

  @Test
  void nearlyHalfOfTheFiveNearestEnglishTalesShareTheType() {
    try (TestServer server = TestServer.serving(RealData.path("english-tales"))) {
      JsonNode tales = server.get("/search?size=1000").json().get("items");
      long alike = 0;
      for (JsonNode tale : tales) {
        JsonNode nearest =
            server.get("/similar?size=5&id=" + tale.get("id").asText()).json().get("items");
        alike +=
            nearest
                .valueStream()
                .filter(other -> other.get("type").equals(tale.get("type")))
                .count();
      }
      System.out.printf("Of the five nearest, %.3f share the type%n", alike / (5.0 * tales.size()));
      assertThat(alike / (5.0 * tales.size())).isGreaterThanOrEqualTo(0.45);
    }
  }

  @Test
  void passageIsSharedWhereWordsRunAlikeAndSaySomething() {
    String text = "And so it was that the fox stole the golden apples at night.";
    BitSet shared =
        Wording.of(text)
            .sharedWith(List.of(Wording.of("And so it was then. A fox stole the Golden\napples.")));
    assertThat(text.substring(shared.nextSetBit(0), shared.length()))
        .isEqualTo("fox stole the golden apples");
  }
}
