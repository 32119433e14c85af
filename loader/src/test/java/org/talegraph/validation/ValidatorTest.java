package org.talegraph.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.RealData;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Severity;
import org.talegraph.json.Json;
import org.talegraph.mapping.Loaded;

class ValidatorTest {
  private static final String INDEX =
      """
      tale_id,collection,volume_no,rights_status,narrator,type_code_1
      a_1,Invented,1,open,Mari Kask,707
      a_2,Invented,1,open,,707
      a_3,Invented,1,open,Mari Kask,707
      """;
  private static final String SHAPE =
      """
      PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX dcterms: <http://purl.org/dc/terms/>
      [] sh:targetClass <https://eugeniavd.github.io/magic_tagger/rdf/ontology#TaleRecording> ;
        sh:property [ sh:path dcterms:identifier ; %s ] .
      """;

  @TempDir Path temp;

  @Test
  void resultNamesTheFileRowAndResource() {
    assertThat(load(Map.of("index.csv", INDEX)).coded("no-narrator"))
        .singleElement()
        .satisfies(
            gap -> {
              assertThat(gap.severity()).isEqualTo(Severity.WARNING);
              assertThat(gap.describe()).startsWith("index.csv, row 3");
              assertThat(gap.focus()).endsWith("/TaleRecording/a_2");
            });
  }

  @Test
  void releaseWithNoRecordsGetsOneError() {
    assertThat(load(Map.of("index.csv", "tale_id,narrator\n")).errors())
        .extracting(Finding::code)
        .containsExactly("no-records");
  }

  @Test
  void brokenFileGetsOneFindingAndNoneForWhatItHid() {
    String turtle =
        "<a> a <https://eugeniavd.github.io/magic_tagger/rdf/ontology#TaleRecording> .\n<b> ;";

    assertThat(load(Map.of("data.ttl", turtle)).findings().list())
        .singleElement()
        .satisfies(error -> assertThat(error.describe()).startsWith("data.ttl, line 2: "));
  }

  @Test
  void shapesAndRulesInsideAReleaseAreNeverRun() {
    Loaded loaded =
        load(
            Map.of(
                "index.csv",
                INDEX,
                "shapes.ttl",
                SHAPE.formatted("sh:maxCount 0"),
                "shapes/folktales/own.ttl",
                SHAPE.formatted("sh:maxCount 0"),
                "queries/folktales/rules/wipe.ru",
                "DELETE WHERE { ?s ?p ?o }"));

    assertThat(loaded.errors()).isEmpty();
    assertThat(loaded.coded("skipped-file"))
        .extracting(Finding::file)
        .containsExactly("queries/", "shapes/");
  }

  @Test
  void ownShapeWithoutAMessageIsNamedByItsPath() {
    assertThat(withShape("sh:pattern \"[12]$\"").errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("dcterms-identifier-pattern");
              assertThat(error.message()).startsWith("dcterms:identifier: ");
              assertThat(error.value()).isEqualTo("a_3");
              assertThat(error.row()).isEqualTo(4);
            });
  }

  @Test
  void messageCanQuoteTheValue() {
    assertThat(withShape("sh:pattern \"[12]$\" ; sh:message \"{?value} ends badly.\"").errors())
        .extracting(Finding::message)
        .containsExactly("a_3 ends badly.");
  }

  @Test
  void faultyShapeNamesItsFolder() {
    assertThatThrownBy(() -> withShape("sh:minCount \"many\""))
        .hasMessageStartingWith("The shapes in shapes/folktales are not valid SHACL");
  }

  @Test
  void qualityGivesCountsAndShares() {
    JsonNode quality =
        QualityReport.of(load(Map.of("index.csv", INDEX)).release(), Configuration.packed());

    assertThat(quality.at("/entities/tale_recordings").asInt()).isEqualTo(3);
    assertThat(quality.at("/coverage/recordings_with_narrator_attribution_locrel_nrt"))
        .hasToString("{\"count\":2,\"percent\":66.67}");
  }

  @Test
  void qualityOfThePublishedGraphIsThatOfItsPublisher() throws IOException {
    Path log = RealData.path("folktales/v1-answers/quality_log.json");
    ObjectNode published = (ObjectNode) Json.MAPPER.readTree(log.toFile());
    published.remove("generatedAtTime");

    JsonNode ours =
        QualityReport.of(
            Loaded.from(RealData.path("folktales/v1-published")).release(), Configuration.packed());

    assertThat(Json.MAPPER.readTree(ours.toString()).toPrettyString())
        .isEqualTo(published.toPrettyString());
  }

  private Loaded load(Map<String, String> files) {
    return Loaded.from(Loaded.folder(temp, files));
  }

  private Loaded withShape(String constraint) {
    Path config =
        Loaded.folder(temp, Map.of("shapes/folktales/own.ttl", SHAPE.formatted(constraint)));
    return Loaded.from(
        Loaded.folder(temp, Map.of("index.csv", INDEX)), Configuration.overlaidWith(config));
  }
}
