package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.finding.Finding;

class UntidyRecordsTest {
  private static final String TEI =
      "<TEI><teiHeader>%s</teiHeader><text><body>%s</body></text></TEI>";

  @TempDir Path temp;

  @Test
  void restrictedTeiLoadsOnlyOnceItsStatusIsExplained() {
    String tei =
        TEI.formatted(
            "<fileDesc><publicationStmt><availability"
                + " status='restricted'/></publicationStmt></fileDesc>",
            "<p>Kept back</p>");

    assertThat(load("", "a.xml", tei).errors())
        .extracting(Finding::code)
        .containsExactly("unknown-rights");
    Mapped mapped = load("values: {rights_status: {restricted: restricted_anon}}", "a.xml", tei);
    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.export()).doesNotContain("Kept back");
  }

  @Test
  void aTranscriptShowsGapsAndHasNoPrivateNoteOrTranslation() {
    String tei =
        TEI.formatted(
            "",
            """
            <div type="tale" xml:id="t"><head>Cat</head><note type="record"><term type="atu" n="545B"/></note>
              <p>A cat<gap/>sat<note type="private">ask first</note></p>
              <div type="translation" xml:lang="de"><p>Ein Kater</p></div></div>\
            """);
    String path = "rft:transcript|rft:translation|prov:wasDerivedFrom/dcterms:subject";
    String[] expected = {"Cat\nA cat […] sat", "Ein Kater@de", "taleType/atu/545B"};

    assertThat(load("", "a.xml", tei).at("a", path)).containsExactly(expected);
    assertThat(
            load(
                    "records: //div[@type='tale']\ncolumns: {title: head, transcript: .}",
                    "a.xml",
                    tei)
                .at("t", path))
        .containsExactly(expected);
  }

  @Test
  void teiSchemesAndResponsibilitiesAreMatchedByWholeWords() {
    String header =
        """
        <respStmt><resp>Record created by</resp><name>Kim Typist</name></respStmt>
        <respStmt><resp>Recorded by</resp><name>Ola Myr</name></respStmt>
        <textClass><keywords scheme="#nature"><term>12</term></keywords>
          <keywords scheme="#atu-2004"><term>300</term></keywords></textClass>\
        """;

    assertThat(
            load("", "a.xml", TEI.formatted(header, ""))
                .at(
                    "a",
                    "prov:wasAttributedTo/rdfs:label|schema:keywords|prov:wasDerivedFrom/dcterms:subject"))
        .containsExactly("12", "Ola Myr", "taleType/atu/300");
  }

  @Test
  void isebelRolesMayHaveCapitalsOrBeMissing() {
    String story =
        """
        <story xmlns="http://www.isebel.eu/ns/isebel"><identifier>a</identifier>
          <places><place><title>Veendorp</title></place></places>
          <persons><person><name>Griet Veen</name><role>NARRATOR</role></person></persons>
          <events><event><date>1700-01-01</date><role>Action</role></event><event><date>1962-03-04</date></event></events>
        </story>\
        """;

    assertThat(
            load("", "a.xml", story)
                .at(
                    "a",
                    "dcterms:created|(prov:wasAttributedTo|schema:contentLocation)/rdfs:label"))
        .containsExactly("1962-03-04", "Griet Veen", "Veendorp");
  }

  @Test
  void htmlIsReportedOnceForItsColumn() {
    String json =
        "[{\"tale_id\": 1, \"title\": \"<p>A</p>\"}, {\"tale_id\": 2, \"title\": \"B<br>\"}]";

    assertThat(load("", "a.json", json).found("html-in-text")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
Ola Myr (70) | 70, Ola Myr
Ola Myr (aged 70) | Ola Myr, aged 70
Ola Myr (1860-1942) | 1860, 1860-1942, Ola Myr
Ola Myr, s. 1861 | Ola Myr, s. 1861
Ola Myr, 72 Jahre | 72, Ola Myr
Ola Myr, 9 Quarry Lane | Ola Myr
Ola Myr, 01234/56789 | Ola Myr
Ola Myr (555-0100) | Ola Myr
""")
  void aMappedNameIsBare(String cell, String facts) {
    Mapped mapped = load("columns: {narrator: Who}", "a.tsv", "tale_id\tWho\na\t" + cell);

    assertThat(mapped.at("a", "prov:wasAttributedTo")).containsExactly("person/ola-myr");
    assertThat(
            String.join(
                ", ",
                mapped.at(
                    "a",
                    "prov:wasAttributedTo/(rdfs:label|rdfs:comment|rft:ageAtRecording|schema:birthDate)")))
        .isEqualTo(facts);
  }

  @Test
  void mappedPlacesOfOneNameInTwoRegionsAreTwo() {
    Mapped mapped =
        load(
            "columns: {recording_place: Village, region: County}",
            "a.csv",
            "tale_id,Village,County\na,Lia,North\nb,Lia,South\nc,Lia,North\n");

    assertThat(mapped.at("a", "dcterms:spatial"))
        .isEqualTo(mapped.at("c", "dcterms:spatial"))
        .isNotEqualTo(mapped.at("b", "dcterms:spatial"));
  }

  private Mapped load(String yaml, String name, String content) {
    return Mapped.of(temp, Map.of("release.yaml", "rights: open\n" + yaml, name, content));
  }
}
