package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.RealData;
import org.talegraph.finding.Finding;

class RealIndexesTest {
  @TempDir Path temp;

  @Test
  void theArchivesWorkbookLoadsUntouched() {
    Mapped archive = Mapped.of(RealData.path("folktales/archive-index"));

    assertThat(archive.errors()).isEmpty();
    assertThat(archive.values("?r a rft:TaleRecording")).hasSize(117);
    assertThat(archive.values("?v dcterms:isPartOf/a dcmitype:Collection")).hasSize(30);
    assertThat(archive.values("?r dcterms:created ?d FILTER (DATATYPE(?d) = xsd:gYear)"))
        .hasSize(47);
    assertThat(archive.values("?c dcterms:subject <taleType/atu/707>")).hasSize(5);
    assertThat(archive.values("?c dcterms:subject <taleType/sus/480>")).hasSize(5);
    assertThat(archive.values("<taleContent/era_vene_13_638_21> rft:comparedWith ?type"))
        .containsExactlyInAnyOrder("taleType/atu/737", "taleType/atu/809-star");
    assertThat(archive.values("<taleContent/era_vene_13_638_21> dcterms:subject ?type")).isEmpty();
    assertThat(archive.found("unreadable-type"))
        .extracting(Finding::value)
        .containsOnly("*650 I", "513A+", "*296");
    assertThat(archive.found("likely-duplicate"))
        .extracting(Finding::value)
        .containsExactlyInAnyOrder("O. Brandt", "Ан. Мухина");
    assertThat(archive.export()).doesNotContain("withheld");
  }

  @Test
  void theCuratedIndexHasItsDecisionsAndTranscripts() {
    Mapped curated = Mapped.of(RealData.path("folktales/curated-index"));

    assertThat(curated.errors()).isEmpty();
    assertThat(curated.values("?r a rft:TaleRecording")).hasSize(113);
    assertThat(curated.found("no-type")).hasSize(15);
    assertThat(curated.values("?d a rft:TypingDecision")).hasSize(18);
    assertThat(
            curated.values(
                """
                ?d a rft:TypingDecision ; rft:mappingRelation [] ; dcterms:date "2025-12-20"^^xsd:date ;
                  prov:wasAttributedTo <person/evgeniia-vdovichenko>"""))
        .hasSize(18);
    assertThat(curated.select("SELECT ?r { ?r rft:transcript [] }")).hasSize(45);
  }

  @Test
  void theEarlierModelIsUpgradedAndTheReportSaysSo() {
    Mapped earlier = Mapped.of(RealData.path("folktales/earlier-model"));

    assertThat(earlier.errors()).isEmpty();
    assertThat(earlier.found("earlier-model")).hasSize(1);
    assertThat(earlier.values("?r prov:wasDerivedFrom/dcterms:subject/skos:notation '706'"))
        .containsExactly("TaleRecording/era_vene_1_309_38");
  }

  @Test
  void allAtuTitlesMergeIntoAReleaseAndEveryTypeReachesAChapter() throws IOException {
    Path release = temp.resolve("release");
    PathUtils.copyDirectory(RealData.path("folktales/v1-tables"), release);
    Files.copy(RealData.path("atu/atu_titles.csv"), release.resolve("all_titles.csv"));

    Mapped merged = Mapped.of(release);

    assertThat(merged.errors()).isEmpty();
    assertThat(merged.found("concept-label")).isEmpty();
    assertThat(merged.values("?t a rft:TaleType ; skos:inScheme rft:ATU_Scheme"))
        .hasSize(2247 + 15)
        .hasSameSizeAs(merged.values("?t a rft:TaleType ; skos:broader+/a rft:TypeChapter"));
    assertThat(merged.values("<taleType/atu/314> skos:prefLabel ?label"))
        .containsExactly("ATU 314 Goldener@en");
  }

  @Test
  void englishTalesNeedNoneOfTheArchivesOtherColumns() {
    Mapped english = Mapped.of(RealData.path("english-tales"));

    assertThat(english.errors()).isEmpty();
    assertThat(english.select("SELECT ?r { ?r rft:transcript [] }")).hasSize(274);
  }
}
