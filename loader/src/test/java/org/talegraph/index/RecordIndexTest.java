package org.talegraph.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.record.InventedRelease;

class RecordIndexTest {
  private static final String TALES =
      """
      <t2> a rft:TaleRecording ; dcterms:created "1931"^^xsd:gYear ; rft:hasGenre <a/song> ;
        dcterms:spatial <nina> ; prov:wasDerivedFrom [ dcterms:subject <510A> ] .
      <t10> a rft:TaleRecording ; dcterms:created "1928-05-01"^^xsd:date ; rft:hasGenre <b/song> ;
        dcterms:spatial <nina> .
      <t11> a rft:TaleRecording ; dcterms:spatial <kukita> .
      <t12> a rft:TaleRecording ; dcterms:spatial [ rdfs:label "Kuru, Iisaku, Viru, Estonia / Kuru k." ] .
      <t13> a rft:TaleRecording .
      <510A> skos:inScheme rft:ATU_Scheme ; skos:notation "510A" .
      <nina> rdfs:label "Nina village"@en, "Нос" .
      <kukita> rdfs:label "Suur Kükita" .
      """;

  private static RecordIndex index;

  @BeforeAll
  static void index(@TempDir Path folder) {
    index = InventedRelease.index(InventedRelease.graph(TALES), folder);
  }

  @AfterAll
  static void close() {
    index.close();
  }

  private static Matches all() {
    return index.select(Selection.of(Map.of()));
  }

  private static Matches choose(String facet, String... values) {
    return index.select(Selection.of(Map.of(facet, List.of(values))));
  }

  private static List<String> values(FacetPage page) {
    return page.counts().stream().map(count -> count.value().value()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"510A", "510a", "ATU 510A", " atu510а ", "https://example.org/510A"})
  void aTypeIsFoundHoweverItIsTyped(String typed) {
    assertThat(choose("type", typed).facet("type", "", 0, 10).counts())
        .extracting(
            count -> count.value().value(), FacetPage.Count::count, FacetPage.Count::selected)
        .containsExactly(tuple("510A", 1, true), tuple(Selection.NONE, 4, false));
  }

  @Test
  void aFamilyHoldsASubtypeWhoseParentTheGraphLacks() {
    assertThat(choose("family", "510").total()).isEqualTo(1);
    assertThat(choose("type", "510").total()).isZero();
  }

  @Test
  void aValueCanBeChosenByAnyOfItsNames() {
    assertThat(choose("place", "нос").total()).isEqualTo(2);
  }

  @Test
  void aPlaceThatIsOnlyALabelGivesAPlaceAndARegion() {
    assertThat(choose("place", "Kuru, Iisaku, Viru, Estonia / Kuru k.").total()).isEqualTo(1);
    assertThat(choose("region", "Viru").hits("id", 0, 9))
        .extracting(Hit::id)
        .containsExactly("t12");
  }

  @Test
  void twoIrisThatEndAlikeStayTwoValues() {
    assertThat(values(all().facet("genre", "", 0, 10)))
        .containsExactly(
            "https://example.org/a/song", "https://example.org/b/song", Selection.NONE);
  }

  @Test
  void aFacetIsPagedByCountAndKeepsItsSelectedValuesOnTheFirstPage() {
    Matches matches = choose("place", "kukita");

    assertThat(values(matches.facet("place", "", 0, 1)))
        .containsExactly("nina", "kukita", Selection.NONE);
    assertThat(values(matches.facet("place", "", 1, 1))).containsExactly("kukita");
    assertThat(matches.facet("place", "", 5, 1)).isEqualTo(new FacetPage(3, List.of()));
  }

  @Test
  void aFacetIsSearchedByTheStartOfAnyWord() {
    assertThat(values(all().facet("place", "KÜK", 0, 10))).containsExactly("kukita");
    assertThat(values(all().facet("place", "но", 0, 10))).containsExactly("nina");
    assertThat(values(all().facet("place", "kita", 0, 10))).isEmpty();
  }

  @Test
  void recordsThatLackTheSortedFieldComeLastInBothDirections() {
    assertThat(all().hits("id", 0, 3)).extracting(Hit::id).containsExactly("t2", "t10", "t11");
    assertThat(all().hits("date", 0, 3)).extracting(Hit::id).containsExactly("t10", "t2", "t11");
    assertThat(all().hits("-date", 0, 3)).extracting(Hit::id).containsExactly("t2", "t10", "t11");
    assertThat(all().hits("-id", 4, 3)).extracting(Hit::id).containsExactly("t2");
  }

  @Test
  void aResourceIsLookedUpAsARecordOrAsAFacetValue() {
    FieldValue nina = new FieldValue("nina", "Nina village", "https://example.org/nina", "Нос");

    assertThat(index.record("https://example.org/t10").orElseThrow().fields())
        .containsEntry("place", List.of(nina));
    assertThat(index.record(nina.iri())).isEmpty();
    assertThat(index.facetValues(nina.iri())).isEqualTo(Map.of("place", nina));
    assertThat(index.years()).contains(new RecordIndex.Years(1928, 1931));
  }

  @Test
  void aDamagedFacetFileIsRefusedAndNotMiscounted(@TempDir Path folder) throws IOException {
    InventedRelease.index(InventedRelease.graph(TALES), folder).close();
    Path file = folder.resolve("index/place.column");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 20]++;
    Files.write(file, bytes);

    assertThatThrownBy(() -> RecordIndex.open(folder, InventedRelease.PROFILE))
        .hasMessageContaining("Cannot open the search index")
        .hasMessageContaining("place.column");
  }
}
