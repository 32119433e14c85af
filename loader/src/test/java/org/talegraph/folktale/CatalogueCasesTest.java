package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Map;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.finding.Finding;
import org.talegraph.record.Labels;

class CatalogueCasesTest {
  private static final String TYPES = "prov:wasDerivedFrom/dcterms:subject";

  @TempDir Path temp;

  @Test
  void withoutAMappingTheFirstErrorNamesTheCauseAndInit() {
    Mapped mapped = load("own-headers.csv", "");

    assertThat(mapped.errors().getFirst().message())
        .contains("headers of their own", "talegraph init");
    assertThat(mapped.findings()).noneMatch(finding -> finding.message().contains("nearest"));
  }

  @Test
  void rightsInOtherWordsLoadWithValuesAndOnlySo() {
    assertThat(load("rights-in-other-words.csv", "rights: open").errors())
        .extracting(Finding::code)
        .containsExactly("unknown-rights", "unknown-rights");
    Mapped mapped =
        load(
            "rights-in-other-words.csv",
            "values: {rights_status: {cc by 4.0: open, Public: restricted_anon}}");
    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.at("a1", "dcterms:accessRights")).containsExactly("rights_open");
    assertThat(mapped.at("a2", "dcterms:accessRights")).containsExactly("rights_partly_anonymised");
  }

  @Test
  void withALanguageNamesHaveNoTagAndAWordInAnotherScriptHasNone() {
    Mapped mapped = load("languages.csv", "language: en");

    assertThat(mapped.values("[] a foaf:Person ; rdfs:label ?name"))
        .containsExactlyInAnyOrder("Søren Bækkelund", "Seán Ó Murlaigh", "Оксана Вербенюк", "森川千代");
    assertThat(mapped.values("[] a rft:Genre ; skos:prefLabel ?name"))
        .containsExactlyInAnyOrder("fairy tale@en", "казка");
    assertThat(mapped.found("no-language")).isEmpty();
  }

  @Test
  void withoutALanguageOurOwnColumnsKeepTheirTagsWithANote() {
    Mapped mapped = load("languages.csv", "");

    assertThat(mapped.values("<person/soren-baekkelund> rdfs:label ?name"))
        .containsExactlyInAnyOrder("Søren Bækkelund@et", "Soren Baekkelund@en");
    assertThat(
            new Labels(mapped.graph(), "en")
                .best(NodeFactory.createURI(Mapped.BASE + "person/soren-baekkelund")))
        .contains("Søren Bækkelund");
    assertThat(mapped.found("no-language")).hasSize(1);
    assertThat(mapped.found("no-base"))
        .singleElement()
        .satisfies(note -> assertThat(note.message()).contains(Mapped.BASE));
  }

  @Test
  void eachIndexHasItsOwnSchemeAndAMappingIsKept() {
    Mapped mapped = load("other-indexes.csv", "");

    assertThat(
            mapped.select(
                "SELECT ?id ?scheme ?code { [] dcterms:identifier ?id ; "
                    + TYPES
                    + " [ skos:inScheme ?scheme ; skos:notation ?code ] } ORDER BY ?id ?code"))
        .containsExactly(
            "a1 ML_Scheme 5070",
            "a2 SINSAG_Scheme 489",
            "a3 AT_Scheme 300",
            "a4 AT_Scheme 300",
            "a4 AT_Scheme 301",
            "a5 ATU_Scheme 510A",
            "a6 KHM_Scheme 15",
            "a6 ATU_Scheme 327A",
            "a7 AT_Scheme 333");
    assertThat(
            mapped.values(
                "[] rft:localType ?from ; rft:assignedType ?to ; rft:mappingRelation ?how"))
        .containsExactly("taleType/khm/15 taleType/atu/327A exactMatch");
    assertThat(mapped.at("a5", TYPES + "/skos:prefLabel")).containsExactly("ATU 510A The Ash Girl");
  }

  @Test
  void theColumnDecidesThatShortEndingsAreSpans() {
    Mapped mapped = load("dates.csv", "");

    assertThat(mapped.errors()).isEmpty();
    assertThat(
            mapped.select(
                "SELECT ?a ?b { ?r rft:earliestYear ?a ; rft:latestYear ?b } ORDER BY ?r"))
        .containsExactly(
            "1903 1904", "1902 1903", "1911 1912", "1949 1950", "1920 1925", "1890 1890");
    assertThat(mapped.select("SELECT ?d { ?r dcterms:created ?d } ORDER BY ?r"))
        .containsExactly("1914-03-14", "1967-09", "1390");
    assertThat(mapped.found("unlikely-date")).extracting(Finding::value).containsExactly("1390");
    assertThat(mapped.found("no-date")).isEmpty();
  }

  @Test
  void wordsForUnknownAreNoPersonAndNoPlace() {
    Mapped mapped = load("unknown.csv", "");

    assertThat(mapped.values("?person a foaf:Person")).isEmpty();
    assertThat(mapped.values("[] a crm:E53_Place ; rdfs:label ?name")).containsExactly("Granlia");
  }

  @Test
  void aListGivesSeveralGenresAndTwoNamesInOneAreReported() {
    Mapped mapped = load("lists.csv", "");

    assertThat(mapped.at("a1", "rft:hasGenre")).containsExactly("genre/joke", "genre/legend");
    assertThat(mapped.found("several-people"))
        .extracting(Finding::value)
        .containsExactly("Eilif Tveitmo with Brita Solvang");
  }

  @Test
  void aSpreadsheetsErrorsAreErrorsInAnyLanguage() {
    Mapped mapped = load("localised-errors.csv", "");

    assertThat(mapped.errors())
        .extracting(Finding::code, Finding::row, Finding::column)
        .containsExactlyInAnyOrder(
            tuple("formula-error", 2, "narrator"),
            tuple("formula-error", 3, "narrator"),
            tuple("formula-error", 3, "recording_place"));
    assertThat(mapped.values("{ ?x a foaf:Person } UNION { ?x a crm:E53_Place }")).isEmpty();
  }

  @Test
  void anIsebelStoryIsOneRecordingWhoseTextWaitsForRights() {
    Mapped unstated = Mapped.of(Mapped.CASES.resolve("catalogues/isebel-story.xml"));

    assertThat(unstated.errors()).isEmpty();
    assertThat(unstated.at("xx.example.1", "dcterms:accessRights|rft:transcript"))
        .containsExactly("rights_partly_anonymised");
    assertThat(unstated.found("unstated-rights")).hasSize(1);
    assertThat(
            load("isebel-story.xml", "rights: open").at("xx.example.1", "rft:transcript|foaf:page"))
        .containsExactly("A cat talks a king into a wedding.@en", "https://example.org/story/1");
  }

  @Test
  void theEarlierModelIsUpgradedInTodaysNamespaceToo() {
    Mapped mapped = load("in-between-model.ttl", "");

    assertThat(mapped.errors()).isEmpty();
    assertThat(
            mapped.values(
                "?r a rft:TaleRecording ; dcterms:accessRights ?rights ; dcterms:replaces ?former"))
        .containsExactly("TaleRecording/a1 rights_open tale/a1");
  }

  @Test
  void aGapThatEveryRowHasIsOneFinding() {
    Mapped mapped = Mapped.ofIndex(temp, "narrator", "Brita Solvang", "", "");

    assertThat(mapped.found("no-volume"))
        .singleElement()
        .satisfies(gap -> assertThat(gap.describe()).startsWith("index.tsv: In all 3 recordings:"));
    assertThat(mapped.found("no-narrator")).extracting(Finding::row).containsExactly(3, 4);
  }

  @Test
  void aRowOfTotalsIsNamedAndNotPublished() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "release.yaml",
                "rights: open",
                "index.csv",
                "tale_id,volume_no\na,1\nb,2\nИтого:,3\n"));

    assertThat(mapped.values("[] a rft:TaleRecording ; dcterms:identifier ?id"))
        .containsExactlyInAnyOrder("a", "b");
    assertThat(mapped.found("totals-row")).extracting(Finding::row).containsExactly(4);
  }

  @Test
  void serialNumbersForDatesAreNamedEvenWhereOneLooksLikeAYear() {
    Mapped mapped = Mapped.ofIndex(temp, "recorded_date_start", "11102", "9500", "1930");

    assertThat(
            mapped.findings().stream()
                .filter(finding -> finding.message().contains("serial number")))
        .extracting(Finding::row)
        .containsExactlyInAnyOrder(2, 3, 4);
  }

  private Mapped load(String file, String yaml) {
    return Mapped.ofCase(temp, "catalogues/" + file, yaml);
  }
}
