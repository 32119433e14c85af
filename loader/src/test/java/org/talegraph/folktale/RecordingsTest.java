package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.finding.Finding;

class RecordingsTest {
  @TempDir Path temp;

  @Test
  void theOrderOfRowsDoesNotChangeTheGraph() throws IOException {
    Path release = temp.resolve("sample");
    PathUtils.copyDirectory(Path.of("sample"), release);
    List<String> lines = new ArrayList<>(Files.readAllLines(release.resolve("index.csv")));
    Collections.reverse(lines.subList(1, lines.size()));
    Files.write(release.resolve("index.csv"), lines);

    assertThat(Mapped.of(release).graph().find().toSet())
        .hasSizeGreaterThan(2000)
        .isEqualTo(Mapped.of(Path.of("sample")).graph().find().toSet());
  }

  @Test
  void oneRunReportsEachBadIdAndRightsValueOnceAtItsCell() {
    String index = "tale_id,rights_status\na,open\na,open\n,open\nb,public\nc,\n";

    assertThat(Mapped.of(temp, Map.of("index.csv", index)).errors())
        .extracting(Finding::code, Finding::row, Finding::column)
        .containsExactly(
            tuple("duplicate-id", 3, "tale_id"),
            tuple("missing-id", 4, "tale_id"),
            tuple("unknown-rights", 5, "rights_status"),
            tuple("unknown-rights", 6, "rights_status"));
  }

  @Test
  void anIndexThatStatesNoRightsIsRefusedOnce() {
    Mapped mapped = Mapped.of(temp, Map.of("index.csv", "tale_id,narrator\na,Mari\nb,Jaan\n"));

    assertThat(mapped.errors()).extracting(Finding::code).containsExactly("unknown-rights");
  }

  @Test
  void anyIdMakesOneSegmentOfAnIri() {
    String index = "tale_id,rights_status\nERA 1/2 <b>,open\nсказка,open\n";

    assertThat(Mapped.of(temp, Map.of("index.csv", index)).values("?r a rft:TaleRecording"))
        .containsExactlyInAnyOrder("TaleRecording/ERA%201%2F2%20%3Cb%3E", "TaleRecording/сказка");
  }

  @Test
  void volumesAndCollectionsGetTheirIdsLabelsAndLinks() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.tsv",
                    Mapped.index("collection\tvolume_no\tcollector_1", "TRÜ, VKK\t5\tMari"),
                "volumes.csv",
                    "volume_id,kivike_url\ntru_vkk_5,https://example.org/5\nunused_1,x\n",
                "collections.csv", "collection_id,see_also_urls\ntru_vkk,www.example.org\n"));

    assertThat(
            mapped.values(
                "?v dcterms:isPartOf ?c ; rdfs:label ?label ; foaf:page ?page ; dcterms:creator"
                    + " ?by"))
        .containsExactly(
            "volume/tru_vkk_5 collection/tru-vkk TRÜ, VKK 5 https://example.org/5 person/mari");
    assertThat(mapped.found("bad-link"))
        .extracting(Finding::file)
        .containsExactly("collections.csv");
  }

  @Test
  void aPlaceIsSharedAndLiesWithinItsParishRegionAndCountry() {
    String places =
        """
        place_original,place_english,region_english,country_english
        Kivi k.,Kivi village,Lake Oblast,Russia
        Järve khk.,Järve parish,Lake County,Estonia
        """;
    String index =
        Mapped.index(
            "recording_parish\trecording_place", "Järve khk.\tKivi k.", "Järve khk.\tKivi k.");
    Mapped mapped = Mapped.of(temp, Map.of("index.tsv", index, "places.csv", places));

    assertThat(mapped.select("SELECT DISTINCT ?place { [] dcterms:spatial ?place }")).hasSize(1);
    assertThat(mapped.values("<TaleRecording/r1> dcterms:spatial/rdfs:label ?label"))
        .containsExactlyInAnyOrder("Kivi k.", "Kivi village@en");
    assertThat(mapped.values("<TaleRecording/r1> dcterms:spatial/crm:P89_falls_within ?area"))
        .containsExactlyInAnyOrder(
            "place/parish/jarve-khk", "place/region/lake-oblast", "place/country/russia");
  }

  @Test
  void namesakeVillagesStayApart() {
    Mapped mapped =
        Mapped.ofIndex(
            temp, "recording_parish\trecording_place", "A\tSaare", "B\tSaare", "A\tSääre");

    assertThat(mapped.values("[] dcterms:spatial ?place")).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void aNarratorHasAPlaceOfOrigin() {
    Mapped mapped =
        Mapped.ofIndex(
            temp, "narrator\tnarrator_origin_parish\tnarrator_origin_place", "Mari\tJärve\tKivi");

    assertThat(mapped.values("?who rft:originPlace/rdfs:label ?place ; rft:originParish ?parish"))
        .containsExactly("person/mari Kivi place/parish/jarve");
  }

  @Test
  void aSubgenreIsUnderTheGenreThatItMostOftenGoesWith() {
    Mapped mapped =
        Mapped.ofIndex(
            temp,
            "genre_1\tgenre_2\tsubgenre",
            "andmed\tmuinasjutt\timemuinasjutt",
            "muinasjutt\t\timemuinasjutt");

    assertThat(mapped.values("?genre skos:inScheme rft:GenreScheme ; skos:broader ?broader"))
        .containsExactly("genre/imemuinasjutt genre/muinasjutt");
    assertThat(mapped.values("<TaleRecording/r1> rft:hasGenre ?genre")).hasSize(2);
  }

  @Test
  void theCleanDescriptionIsPublishedAndOneThatDisagreesIsReported() {
    Mapped mapped =
        Mapped.ofIndex(
            temp,
            "content_description\tcontent_description_clean",
            "[A  fox].\tA fox.",
            "New\tOld");

    assertThat(mapped.values("[] a rft:TaleRecording ; dcterms:description ?text"))
        .containsOnly("A fox.", "Old");
    assertThat(mapped.found("stale-description")).extracting(Finding::row).containsExactly(3);
  }

  @Test
  void aTranscriptJoinsItsRecordingAndAStrayOneIsReported() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.tsv", Mapped.index("digital_carrier", "scan_only"),
                "texts/r1.txt", "Жили-были.\nИ всё.",
                "texts/r9.txt", "Чужая."));

    assertThat(mapped.values("[] dcterms:format 'scan_only' ; rft:transcript ?text"))
        .containsExactly("Жили-были.\nИ всё.");
    assertThat(mapped.found("orphan-transcript"))
        .extracting(Finding::file)
        .containsExactly("texts/r9.txt");
  }
}
