package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.finding.Finding;

class RdfInputTest {
  private static final String RESTRICTED =
      """
      <r> a rft:TaleRecording ; dcterms:identifier "r" ; dcterms:created "1930"^^xsd:gYear ;
        dcterms:accessRights rft:rights_partly_anonymised ; prov:wasDerivedFrom <c> ;
        dcterms:spatial <place> ; dcterms:isPartOf <volume> ;
        prov:qualifiedAttribution <a>, [ a prov:Attribution ; prov:hadRole locrel:col ; prov:agent <col001> ] .
      <a> a prov:Attribution ; prov:hadRole locrel:nrt ; prov:agent <nar001> .
      <nar001> a foaf:Person ; rdfs:label "nar001" .
      <col001> rdfs:label "{'person_id': 'col001', 'raw': 'col001'}" .
      <c> a rft:TaleContent ; dcterms:subject <t> .
      <t> a rft:TaleType ; skos:notation "2" ; skos:prefLabel "Two" ; skos:inScheme rft:ATU_Scheme .
      <place> a crm:E53_Place ; rdfs:label "Kivi" .
      <volume> a dcterms:BibliographicResource ; rdfs:label "Lake 1" .
      """;

  private static final String EARLIER =
      """
      BASE <https://github.com/eugeniavd/magic_tagger/rdf/>
      PREFIX old: <https://github.com/eugeniavd/magic_tagger/rdf/ontology/#>
      PREFIX page: <https://www.w3.org/2009/08/skos-reference/skos.html>
      <tale/lake_1> a old:Tale ; dcterms:source "Lake 1, 3" ; dcterms:accessRights "%s" ;
        old:narrator <person/mari_kask> ; old:hasTaleType old:SUS_1060_star ;
        old:recordingPlace <place/kivi> ; old:recordingParish <place/jarve> .
      <person/mari_kask> a old:Narrator ; rdfs:label "Mari Kask" ; old:affiliationLiteral "Kool" .
      old:SUS_1060_star a old:TaleType ; page:notation "1060*" ; page:inScheme old:SUS_Scheme .
      """;

  @TempDir Path temp;

  @Test
  void aCompleteRecordingWithPseudonymsLoadsAsItIs() {
    Mapped mapped = Mapped.ofTurtle(temp, RESTRICTED);

    assertThat(mapped.findings()).isEmpty();
    assertThat(mapped.graph().size()).isEqualTo(28);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<nar001> rdfs:label 'Mari Kask' .",
        "<nar001> foaf:familyName 'Kask' .",
        "<nar001> owl:sameAs <person/mari-kask> .",
        "<person/mari-kask> owl:sameAs <nar001> .",
        "<r> prov:wasAttributedTo <person/mari-kask> .",
        "<r> dcterms:creator 'Mari Kask' .",
        "<r> prov:wasGeneratedBy [ prov:wasAssociatedWith [ foaf:name 'Mari Kask' ] ] .",
        "[] prov:generated <r> ; prov:wasAssociatedWith <person/mari-kask> ."
      })
  void aNameOnARestrictedRecordingIsRefusedAndNotRepeated(String naming) {
    Mapped mapped = Mapped.ofTurtle(temp, RESTRICTED + naming);

    assertThat(mapped.errors()).extracting(Finding::code).containsExactly("restricted-name");
    assertThat(mapped.findings().toString()).doesNotContainIgnoringCase("kask");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "restricted-transcript|<r> rft:transcript 'Once' .",
        "unknown-rights|<r> dcterms:accessRights 'secret' .",
        "bad-identifier|<s> a rft:TaleRecording .",
        "duplicate-id|<s> a rft:TaleRecording ; dcterms:identifier 'r' .",
        "bad-date|<s> a rft:TaleRecording ; dcterms:identifier 's' ; dcterms:created '1930' .",
        "text-for-type|<c> dcterms:subject '707' .",
        "bad-role|[] a prov:Attribution ; prov:agent <nar001> .",
        "bad-age|<a> rft:ageAtRecording 'old' .",
        "bad-birth-date|<nar001> schema:birthDate 1887 .",
        "bad-notation|<t> skos:notation '3' .",
        "no-scheme|<g> a rft:Genre .",
        "bad-decision|<d> a rft:TypingDecision ; rft:forTale <r> .",
        "bad-event-time|<e> a rft:RecordingEvent ; prov:endedAtTime 'May' .",
        "text-for-link|<volume> foaf:page 'https://example.org/' .",
        "bad-issued|<d> a dcat:Dataset ; dcterms:issued 'soon' ."
      })
  void aFaultInAnyClassRefusesTheRelease(String code, String fault) {
    assertThat(Mapped.ofTurtle(temp, RESTRICTED + fault).errors())
        .extracting(Finding::code)
        .containsOnly(code);
  }

  @Test
  void theTextOfARestrictedRdfRecordingIsLeftOut() {
    Mapped mapped =
        Mapped.of(temp, Map.of("graph.ttl", Mapped.PROLOGUE + RESTRICTED, "texts/r.txt", "Once"));

    assertThat(mapped.export()).doesNotContain("Once");
    assertThat(mapped.found("withheld-transcript")).hasSize(1);
  }

  @Test
  void theEarlierModelBecomesTheCurrentOne() {
    Mapped mapped = Mapped.ofTurtle(temp, EARLIER.formatted("open"));

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.findings())
        .extracting(Finding::code)
        .contains("earlier-model", "misspelt-skos");
    assertThat(
            mapped.values(
                """
                ?r a rft:TaleRecording ; dcterms:identifier "lake_1" ;
                  dcterms:bibliographicCitation "Lake 1, 3" ; dcterms:accessRights rft:rights_open ;
                  dcterms:spatial/crm:P89_falls_within <place/jarve> ;
                  prov:qualifiedAttribution ?a ; prov:wasDerivedFrom/dcterms:subject ?type .
                ?a prov:hadRole locrel:nrt ; prov:agent/rft:affiliationLiteral "Kool" .
                ?type skos:inScheme rft:SUS_Scheme"""))
        .containsExactly(
            "TaleRecording/lake_1 attribution/taleRecording/lake_1/nrt/mari-kask taleType/sus/1060-star");
    assertThat(mapped.export()).doesNotContain("ontology/#", "skos.html", "urn:talegraph");
  }

  @Test
  void anEarlierRestrictedTaleThatNamesItsNarratorIsRefused() {
    assertThat(Mapped.ofTurtle(temp, EARLIER.formatted("restricted_anon")).errors())
        .extracting(Finding::code)
        .containsExactly("restricted-name");
  }

  @Test
  void theOntologyDefinesEveryTermThatTheSampleUses() {
    Mapped ontology = Mapped.of(Path.of("shapes/folktales/ontology.ttl"));

    assertThat(
            Mapped.of(Path.of("sample"))
                .select(
                    """
                    SELECT DISTINCT ?term {
                      { [] ?term [] } UNION { [] ?p ?term }
                      FILTER (STRSTARTS(STR(?term), STR(rft:)))
                    }"""))
        .hasSizeGreaterThan(25)
        .isSubsetOf(ontology.select("SELECT ?term { ?term rdfs:label [] ; rdfs:comment [] }"));
  }
}
