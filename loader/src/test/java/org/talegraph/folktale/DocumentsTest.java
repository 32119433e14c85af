package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.mapping.Loaded;

class DocumentsTest {
  private static final String XML_KEYS =
      "rights: open\nrecords: //item\ncolumns: {tale_id: '@n', transcript: //text}";
  private static final String TEI =
      """
      <TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader>
        <fileDesc><titleStmt><title xml:lang="deu">Der Kater</title></titleStmt></fileDesc>
        <profileDesc>
          <langUsage><language ident="ger"/></langUsage>
          <textClass><keywords scheme="own"><term>t545B Der Kater</term></keywords></textClass>
          <creation>%s<placeName><settlement>Tannau</settlement><geo>50.1 8.2</geo></placeName></creation>
          <particDesc>
            <person role="Speaker"><persName><forename>Erna</forename><surname>Beispiel</surname></persName><age>70</age></person>
            <person role="translator"><persName>Not A Narrator</persName></person>
          </particDesc>
        </profileDesc></teiHeader>
        <text><body><p>Es war
          ein <hi>Ka</hi>ter.<note>So!</note></p><lg><l>Eins</l><l>Zwei</l></lg></body></text>
      </TEI>\
      """;

  @TempDir Path temp;

  @Test
  void xmlRecordsBecomeRowsWhateverTheirNamespaces() {
    Mapped mapped =
        load(
            "rights: open\n"
                + "records: //x:item\n"
                + "columns: {tale_id: '@xml:id', collection: ../@name, keywords: x:tag, transcript:"
                + " //text}",
            "a.xml",
            """
            <!DOCTYPE all SYSTEM "absent.dtd" [<!ENTITY fox "räv">]>
            <all xmlns="urn:x" name="Lake">
              <item xml:id="a" id="wrong"><title>One</title><tag>&fox;</tag><tag>wolf</tag><text><v>first <i>line</i></v><v>second</v></text></item>
              <item xml:id="b"><phone>555 01 001</phone></item>
            </all>\
            """);

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.at("a", "dcterms:title|schema:keywords|rft:transcript"))
        .containsExactly("One", "first line\nsecond", "räv", "wolf");
    assertThat(mapped.at("b", "rft:transcript|dcterms:isPartOf/skos:altLabel"))
        .containsExactly("Lake");
    assertThat(mapped.export()).doesNotContain("555 01");
  }

  @Test
  void jsonRecordsBecomeRowsThroughListsAndObjects() {
    Mapped mapped =
        load(
            "rights: open\n"
                + "records: /data/tales\n"
                + "columns: {tale_id: id, narrator: '{/by/first} {/by/last}', latitude: at.0,"
                + " longitude: /at/1, public_note: by}",
            "a.json",
            """
            {"data": {"tales": [{"id": 1, "keywords": ["fox", "wolf"], "at": [56.480, 24.1],
              "by": [{"last": "Holm", "phone": "555 01 001"}, {"first": "Ola", "last": "Myr"}]}]}}\
            """);

    assertThat(mapped.errors()).isEmpty();
    assertThat(
            mapped.at(
                "1", "prov:wasAttributedTo/rdfs:label|schema:keywords|dcterms:spatial/geo:lat"))
        .containsExactly("56.48", "Holm", "Ola Myr", "fox", "wolf");
    assertThat(mapped.export()).doesNotContain("555 01");
    assertThat(mapped.found("header-not-found")).extracting(Finding::value).containsExactly("by");
  }

  @Test
  void aFindingNamesTheFileAndTheRecord() {
    assertThat(
            load(
                    XML_KEYS,
                    "a.xml",
                    "<all><item n='1'><text>x</text></item><item/><item n='1'/></all>")
                .errors())
        .extracting(Finding::describe)
        .satisfiesExactly(
            first -> assertThat(first).startsWith("a.xml, record 2, tale_id"),
            second -> assertThat(second).startsWith("a.xml, record 3").contains("a.xml, record 1"));
  }

  @Test
  void anOutsideEntityIsNotFetchedAndIsNotDroppedSilently() throws IOException {
    Path other = Files.writeString(temp.resolve("other.txt"), "outside words");
    for (String doctype :
        List.of("[<!ENTITY e SYSTEM '" + other.toUri() + "'>]", "SYSTEM 'absent.dtd'")) {
      Mapped mapped =
          load(
              XML_KEYS,
              "a.xml",
              "<!DOCTYPE all " + doctype + "><all><item n='1'><text>&e;</text></item></all>");

      assertThat(mapped.errors())
          .singleElement()
          .satisfies(error -> assertThat(error.describe()).contains("a.xml", "&e;", "line 1"));
      assertThat(mapped.export()).doesNotContain("outside");
    }
  }

  @Test
  void aPathCannotReadAnotherFile() throws IOException {
    Path other = Files.writeString(temp.resolve("other.xml"), "<a>outside words</a>");
    Mapped mapped =
        load(
            XML_KEYS.replace("//text", "\"document('" + other.toUri() + "')\""),
            "a.xml",
            "<all><item n='1'/></all>");

    assertThat(mapped.export()).contains("TaleRecording/1").doesNotContain("outside");
    assertThat(mapped.found("header-not-found")).hasSize(1);
  }

  @Test
  void theLimitsApply() {
    Configuration small =
        Configuration.overlaidWith(
            Loaded.folder(
                temp,
                Map.of(
                    "fuseki-config/load-limits.properties",
                    "rows = 2\ncell-length = 9\ndocument-size = 2 KB")));
    for (String items :
        List.of(
            "<item n='1'/>".repeat(3),
            "<item n='1'><text>ten letters</text></item>",
            " ".repeat(3000))) {
      Path release =
          Mapped.folder(
              temp, Map.of("release.yaml", XML_KEYS, "a.xml", "<all>" + items + "</all>"));
      assertThat(Mapped.of(release, "secret", small).errors())
          .extracting(Finding::code)
          .containsExactly("limit");
    }
    assertThat(load(XML_KEYS, "a.xml", "<a>".repeat(200) + "</a>".repeat(200)).errors())
        .extracting(Finding::file)
        .containsExactly("a.xml");
    assertThat(load(XML_KEYS, "a.json", "[".repeat(200) + "]".repeat(200)).errors())
        .extracting(Finding::file)
        .containsExactly("a.json");
  }

  @Test
  void teiIsRecognisedAndAReleaseAddsToItsMapping() {
    Mapped mapped =
        load(
            """
            rights: open
            columns: {type_code_1: "//keywords[@scheme='own']/term"}
            type_indexes: {ATU: {prefixes: [t]}}\
            """,
            "kater.xml",
            TEI.formatted(""));

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.at("kater", "dcterms:title|rft:transcript"))
        .containsExactly("Der Kater@de", "Es war ein Kater. [So!]\nEins\nZwei@de");
    assertThat(mapped.at("kater", "prov:wasAttributedTo/(rdfs:label|rft:ageAtRecording)"))
        .containsExactly("70", "Erna Beispiel");
    assertThat(mapped.at("kater", "dcterms:spatial/(rdfs:label|geo:long)"))
        .containsExactly("8.2", "Tannau");
    assertThat(mapped.at("kater", "prov:wasDerivedFrom/dcterms:subject"))
        .containsExactly("taleType/atu/545B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "when='1930-05'|created 1930-05",
        "notAfter='1868'|latestYear 1868",
        "notBefore='1868-03-02'|earliestYear 1868",
        "notBefore='1860' notAfter='1868'|earliestYear 1860, latestYear 1868",
        "n='1'|created 1900"
      })
  void theAttributesOfATeiDateSayMoreThanItsText(String attributes, String expected) {
    Mapped mapped =
        load("rights: open", "a.xml", TEI.formatted("<date " + attributes + ">1900</date>"));

    assertThat(
            String.join(
                ", ",
                mapped.select(
                    "SELECT (REPLACE(STR(?p), '.*[#/]', '') AS ?n) ?v { VALUES ?p { dcterms:created"
                        + " rft:earliestYear rft:latestYear } [] ?p ?v }")))
        .isEqualTo(expected);
  }

  @Test
  void teiStatesNoRightsAndBrokenTeiIsAnError() {
    assertThat(load("", "a.xml", TEI.formatted("")).errors())
        .extracting(Finding::code)
        .containsExactly("unknown-rights");
    assertThat(load("rights: open", "a.xml", TEI.formatted("<date>")).errors())
        .extracting(Finding::code)
        .containsExactly("unreadable-file");
  }

  @Test
  void harvestedIsebelStoriesKeepTheirPeoplePlacesAndTypes() {
    Mapped mapped =
        load(
            "rights: open",
            "harvest.xml",
            """
            <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><record><metadata>
            <story xmlns="http://www.isebel.eu/ns/isebel" xmlns:dc="urn:dc" xml:id="x" xml:lang="nl">
              <dc:identifier>nl.x.1</dc:identifier><dc:title>De weerwolf</dc:title><dc:type>sage</dc:type>
              <taleTypes><taleType number="AT 0333"/><taleType number="SINSAG 0823" title="het verscheurde doek"/></taleTypes>
              <motifs><motif number="D113.1.1" title="Werwolf"/></motifs>
              <contents><content xml:lang="nl">Een wolf.</content><content xml:lang="en">A wolf.</content></contents>
              <places>
                <place><dc:title>Heide</dc:title><role>action</role></place>
                <place><dc:title>Veendorp</dc:title><point><pointLatitude>52.1</pointLatitude><pointLongitude>6.2</pointLongitude></point><role>narration</role></place>
              </places>
              <persons>
                <person><name>Griet Veen</name><gender>female</gender><role>verteller</role></person>
                <person><name>Jan Wolf</name><role>actor</role></person>
              </persons>
              <events><event><date>1700-01-01</date><role>action</role></event><event><date>1962-03-04</date><role>recording</role></event></events>
            </story></metadata></record></OAI-PMH>\
            """);

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.at("nl.x.1", "dcterms:title|rft:transcript|rft:translation|dcterms:created"))
        .containsExactly("1962-03-04", "A wolf.@en", "De weerwolf@nl", "Een wolf.@nl");
    assertThat(
            mapped.at(
                "nl.x.1", "prov:wasDerivedFrom/(dcterms:subject|rft:hasMotif)/skos:prefLabel"))
        .containsExactly("AT 333@en", "D113.1.1 Werwolf", "SINSAG 823 het verscheurde doek");
    assertThat(mapped.at("nl.x.1", "prov:wasAttributedTo/(rdfs:label|foaf:gender)"))
        .containsExactly("Griet Veen", "female");
    assertThat(
            mapped.at(
                "nl.x.1", "dcterms:spatial/(rdfs:label|geo:lat)|schema:contentLocation/rdfs:label"))
        .containsExactly("52.1", "Heide", "Veendorp");
  }

  @Test
  void strayXmlAndJsonBesideAnIndexStayUnread() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.tsv",
                Mapped.index("title", "x"),
                "a.xml",
                TEI.formatted(""),
                "b.json",
                "[{\"tale_id\": \"r1\"}]",
                "c.xml",
                "<"));

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.found("skipped-file"))
        .extracting(Finding::file)
        .containsExactly("a.xml", "b.json", "c.xml");
  }

  private Mapped load(String yaml, String name, String content) {
    return Mapped.of(temp, Map.of("release.yaml", yaml, name, content));
  }
}
