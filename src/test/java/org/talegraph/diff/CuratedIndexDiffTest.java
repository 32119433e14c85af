package org.talegraph.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.talegraph.RealData;
import org.talegraph.TestServer;

class CuratedIndexDiffTest {
  @Test
  void theDiffShowsTheRowsThatTheCuratorDroppedAndRetyped() {
    try (TestServer server = TestServer.serving(RealData.path("folktales/archive-index"))) {
      String archive = server.store().current().orElseThrow().value();
      server.load(RealData.path("folktales/curated-index"));
      String curated = server.store().current().orElseThrow().value();
      JsonNode diff = server.get("/releases/" + archive + "/diff/" + curated).json();

      assertThat(diff.path("added")).isEmpty();
      assertThat(diff.path("removed").findValuesAsText("id"))
          .containsExactly(
              "era_vene_1_517_1", "era_vene_13_30_4", "era_vene_15_465_5", "era_vene_16_559_12");
      assertThat(retyped(diff))
          .containsEntry("tru_vkk_18_12_1", "425M → 425A")
          .containsEntry("era_vene_13_106_14", "307 → 307 410")
          .containsEntry("tru_vkk_48_62_110", " → 480D*")
          .doesNotContainKey("era_vene_2_137_1");
      assertThat(diff.path("changed").findValuesAsText("field"))
          .contains("transcript", "mappingStatus")
          .doesNotContain("dcterms:isPartOf", "narrator", "place");
    }
  }

  private static Map<String, String> retyped(JsonNode diff) {
    Map<String, String> retyped = new TreeMap<>();
    for (JsonNode record : diff.path("changed")) {
      for (JsonNode change : record.path("changes")) {
        if (change.path("field").asText().equals("type")) {
          retyped.put(
              record.path("id").asText(),
              codes(change.path("old")) + " → " + codes(change.path("new")));
        }
      }
    }
    return retyped;
  }

  private static String codes(JsonNode values) {
    List<String> codes = values.valueStream().map(JsonNode::asText).toList();
    return String.join(" ", codes);
  }
}
