package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.finding.Finding;

class TypingTest {
  private static final String MAPPING =
      "local_type_scheme\tlocal_type\ttype_code_1\tmapping_relation\tmapping_date\tmapping_by";

  @TempDir Path temp;

  @Test
  void aComparisonIsLinkedButNotAssigned() {
    Mapped mapped = Mapped.ofIndex(temp, "type_code_1\ttype_code_2", "vrd Ee 424*\t300; 301");

    assertThat(mapped.values("[] rft:comparedWith ?type")).containsExactly("taleType/ee/424-star");
    assertThat(mapped.values("[] dcterms:subject ?type"))
        .containsExactlyInAnyOrder("taleType/atu/300", "taleType/atu/301");
  }

  @Test
  void anUnreadableCodeIsKeptAsWrittenWithAWarningAtItsCell() {
    Mapped mapped = Mapped.ofIndex(temp, "type_code_1", "513A+", "SUS 480 or 510");

    assertThat(mapped.values("[] rft:typeAsWritten ?text")).containsOnly("513A+", "SUS 480 or 510");
    assertThat(mapped.values("[] dcterms:subject ?type")).isEmpty();
    assertThat(mapped.found("unreadable-type"))
        .extracting(Finding::file, Finding::row, Finding::column)
        .containsExactly(
            tuple("index.tsv", 2, "type_code_1"), tuple("index.tsv", 3, "type_code_1"));
  }

  @Test
  void atuCodesAreReadOnlyWhereThereAreNoTypeColumns() {
    Mapped alone = Mapped.ofIndex(temp, "atu_codes", "['707', '<NA>']");
    Mapped beside = Mapped.ofIndex(temp, "atu_codes\ttype_code_1", "['707']\t300", "['480']\t");

    assertThat(alone.values("[] dcterms:subject ?type")).containsExactly("taleType/atu/707");
    assertThat(beside.values("[] dcterms:subject ?type")).containsExactly("taleType/atu/300");
    assertThat(beside.found("unread-atu-codes")).extracting(Finding::row).containsExactly(3);
  }

  @Test
  void aLocalTypeWithNoSchemeIsNotTakenForAtu() {
    Mapped mapped = Mapped.ofIndex(temp, "local_type", "480", "SUS 481");

    assertThat(mapped.values("[] dcterms:subject ?type")).containsExactly("taleType/sus/481");
    assertThat(mapped.found("unknown-type-scheme")).hasSize(1);
  }

  @Test
  void aMappingFromALocalTypeIsADecision() {
    Mapped mapped =
        Mapped.ofIndex(
            temp,
            MAPPING,
            "SUS\t480\t480D*\tbroad\t20.12.2025\tMari Kask",
            "\t\t707\texact\t20.12.2025\tMari Kask");

    assertThat(
            mapped.values(
                """
                ?decision a rft:TypingDecision ; rft:localType ?from ; rft:assignedType ?to ;
                  rft:mappingRelation ?relation ; dcterms:date ?date ; prov:wasAttributedTo ?by\
                """))
        .containsExactly(
            "typingDecision/r1 taleType/sus/480 taleType/atu/480D-star broadMatch 2025-12-20"
                + " person/mari-kask");
  }

  @Test
  void aSubtypeIsUnderItsBaseTypeIfThereIsOneAndElseUnderItsDivision() {
    Mapped mapped = Mapped.ofIndex(temp, "type_code_1", "327A*", "327", "510A", "2150", "SUS 327A");

    assertThat(mapped.values("?type a rft:TaleType ; skos:broader ?broader"))
        .containsExactlyInAnyOrder(
            "taleType/atu/327A-star taleType/atu/327",
            "taleType/atu/327 taleType/atu/division/300-399",
            "taleType/atu/510A taleType/atu/division/500-559",
            "taleType/atu/2150 taleType/atu/chapter/2000-2399");
    assertThat(mapped.values("<taleType/atu/327A-star> skos:broader+/skos:prefLabel ?label"))
        .containsExactlyInAnyOrder(
            "ATU 327@en", "Supernatural Adversaries@en", "Tales of Magic@en");
  }

  @Test
  void typeTablesMergeAndTheDescribedTitleIsPreferred() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.tsv", Mapped.index("type_code_1", "2"),
                "a.csv", "code,title_en\n2,Fishing\nSUS 480,Stepdaughter\n",
                "b.csv", "code,title_en,desc_en\n2,The Tail-Fisher,A tail freezes.\n"));

    assertThat(mapped.values("?type a rft:TaleType ; skos:prefLabel ?label"))
        .containsExactlyInAnyOrder(
            "taleType/atu/2 ATU 2 The Tail-Fisher@en", "taleType/sus/480 SUS 480 Stepdaughter@en");
    assertThat(mapped.values("<taleType/atu/2> skos:altLabel ?label"))
        .containsExactly("Fishing@en");
  }
}
