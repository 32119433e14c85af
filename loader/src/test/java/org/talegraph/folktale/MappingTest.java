package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.language.Languages;
import org.talegraph.mapping.Loaded;

class MappingTest {
  private static final String INDEX =
      """
      Nr,Fornavn,Etternavn,Type,Type 2,Tilgang,Telefon
      1,Brita,Solvang,300,301,fri,555 01 001
      2,Ola,Myrbakken,510A,,Sperret,555 01 002
      3,,,,,,
      """;
  private static final String YAML =
      """
      rights: open
      columns:
        tale_id: nr
        narrator: "{Fornavn} {Etternavn}"
        type_code_1: [Type, Type 2]
        rights_status: Tilgang
      values:
        rights_status: {fri: open, sperret: restricted_anon}
      """;
  private static final String RULE =
      """
      # required: tale_id, dialect
      # optional: narrator, transcript
      PREFIX dcterms: <http://purl.org/dc/terms/>
      CONSTRUCT { ?recording <urn:x:dialect> ?dialect ; <urn:x:copy> ?narrator, ?transcript }
      WHERE { ?recording dcterms:identifier ?tale_id }
      """;

  @TempDir Path temp;

  @Test
  void mappedColumnsAreReadAndOthersAreNot() {
    Mapped mapped = load(YAML);

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.at("1", "prov:wasAttributedTo/rdfs:label")).containsExactly("Brita Solvang");
    assertThat(mapped.at("1", "prov:wasDerivedFrom/dcterms:subject/skos:notation"))
        .containsExactly("300", "301");
    assertThat(mapped.at("3", "dcterms:accessRights")).containsExactly("rights_open");
    assertThat(mapped.found("only-an-id")).extracting(Finding::row).containsExactly(4);
    assertThat(mapped.export()).doesNotContain("555 01", "Myrbakken", "@et");
    assertThat(mapped.found("unmapped-columns"))
        .singleElement()
        .satisfies(note -> assertThat(note.message()).endsWith("Telefon."));
  }

  @Test
  void aFindingNamesTheCuratorsHeader() {
    assertThat(load(YAML.replace("fri: open, ", "")).errors())
        .extracting(Finding::row, Finding::column)
        .containsExactly(tuple(2, "Tilgang"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rights_status: Tilgang|rights_status: Tilgnag|header-not-found|\"Tilgang\"",
        "  rights_status: Tilgang|  rigts_status: Tilgang|bad-mapping|\"rights_status\"",
        "columns:|colums:|bad-manifest|under columns",
        "sperret: restricted_anon|sperret: |bad-manifest|sperret",
        "rights: open|rights: public|bad-manifest|open or restricted_anon",
        "rights: open|language: Elvish|bad-manifest|Danish",
        "tale_id: nr|tale_id: {nr}|bad-manifest|quotation marks",
        "tale_id: nr|narrator: nr|bad-manifest|twice"
      })
  void aSlipInTheMappingRefusesTheRelease(String right, String wrong, String code, String advice) {
    assertThat(load(YAML.replace(right, wrong)).errors())
        .anySatisfy(
            error -> {
              assertThat(error.code()).isEqualTo(code);
              assertThat(error.describe()).startsWith("release.yaml").contains(advice);
            });
  }

  @Test
  void rightsAreNeverAssumedAndAnUnreadRightsColumnIsReported() {
    assertThat(load("columns: {tale_id: Nr, type_code_1: Type}").errors())
        .extracting(Finding::code)
        .containsExactly("unknown-rights");
    assertThat(
            load("rights: open\ncolumns: {tale_id: Nr, type_code_1: Type}").found("unread-rights"))
        .extracting(Finding::column)
        .containsExactly("Tilgang");
  }

  @Test
  void aHeaderWithOurNameIsReadUnlessTheMappingTakesOrDropsIt() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "release.yaml",
                "rights: open\ncolumns: {tale_id: '{$file}-{$row}', genre_1: title, url: []}",
                "a.csv",
                "title,url,keywords\nlegend,https://example.org/,fox\n"));

    assertThat(mapped.at("a-2", "rft:hasGenre|dcterms:title|foaf:page|schema:keywords"))
        .containsExactly("fox", "genre/legend");
  }

  @Test
  void lookupTablesMayBeKeyedByIdsThatTheIndexCites() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "release.yaml",
                    """
                    rights: open
                    columns: {tale_id: Nr, collector_1: Samler, recording_place: Sted, person_id: P, name: Navn,
                      place_id: S, place_original: Stedsnavn, place_parish: Sogn, latitude: N, longitude: E, volume_id: Bind, notes: Om}
                    """,
                "index.csv",
                    """
                    Nr,Samler,Sted,Bind,rights_status
                    1,p1,s1,b1,
                    2,p2,s2,b1,
                    3,p9,s9,,
                    4,p3,s3,,restricted_anon
                    """,
                "people.csv",
                    "P,Navn\np1,Åse Holm\np2,Åse Holm\np3,Ola Myrbakken\np4,Never Cited\n",
                "places.csv",
                    "S,Stedsnavn,Sogn,N,E\ns1,Vik,Nord,60,5\ns2,Vik,Nord,61,6\ns3,,,62,7\n",
                "volumes.csv", "Bind,Om\nb1,First volume\n"));

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.values("?person rdfs:label 'Åse Holm'"))
        .containsExactlyInAnyOrder("person/p1", "person/p2");
    assertThat(
            mapped.at("2", "dcterms:spatial/(rdfs:label|geo:lat|crm:P89_falls_within/rdfs:label)"))
        .containsExactly("61", "Nord", "Vik");
    assertThat(mapped.at("4", "dcterms:spatial/geo:long")).containsExactly("7");
    assertThat(mapped.at("1", "dcterms:isPartOf/rdfs:comment")).containsExactly("First volume");
    assertThat(mapped.findings())
        .filteredOn(finding -> finding.code().matches("unknown-.*-id"))
        .extracting(Finding::row)
        .containsExactly(4, 4);
    assertThat(mapped.export()).doesNotContain("Myrbakken", "Never Cited", "/p3");
  }

  @Test
  void tablesWithTheSameHeadersAreToldApartByTheirOwnColumns() {
    String yaml =
        "rights: open\ncolumns: {tale_id: Nr, narrator: Who, recording_place: Where%s}\n%s";
    Function<String, Mapped> load =
        manifest ->
            Mapped.of(
                temp,
                Map.of(
                    "release.yaml",
                    manifest,
                    "index.csv",
                    "Nr,Who,Where\na,1,1\n",
                    "who.csv",
                    "id,name\n1,Åse Holm\n",
                    "where.csv",
                    "id,name\n1,Vik\n"));
    Mapped apart =
        load.apply(
            yaml.formatted(
                "",
                "tables: {who.csv: {person_id: id}, Where.csv: {place_id: id, place_original:"
                    + " name}}"));

    assertThat(
            load.apply(yaml.formatted(", person_id: id, place_id: id, place_original: name", ""))
                .found("ambiguous-table"))
        .hasSize(2);
    assertThat(apart.errors()).isEmpty();
    assertThat(apart.at("a", "(prov:wasAttributedTo|dcterms:spatial)/rdfs:label"))
        .containsExactly("Vik", "Åse Holm");
  }

  @Test
  void withoutAMappingThePeopleTableLendsNoName() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.tsv",
                Mapped.index("narrator_person_id", "p1"),
                "people.csv",
                "name,person_id\nOla Myrbakken,p1\n"));

    assertThat(mapped.at("r1", "prov:wasAttributedTo/rdfs:label")).containsExactly("p1");
  }

  @Test
  void anImportRuleAddsAFieldFromTheIndexOrFromATableOfItsOwnWithinTheRights() {
    Configuration site =
        Configuration.overlaidWith(
            Loaded.folder(temp, Map.of("queries/folktales/rules/dialect.rq", RULE)));
    Path release =
        Mapped.folder(
            temp,
            Map.of(
                "index.csv",
                """
                tale_id,rights_status,narrator,transcript,dialect
                a,open,,,western
                b,restricted_anon,Ola Myrbakken,Secret words,as Myrbakken speaks
                c,restricted_anon,Brita Solvang,,
                """,
                "more.csv",
                "tale_id,dialect\nc,like Solvang\n"));
    Mapped mapped = Mapped.of(release, "secret", site);

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.found("unknown-column")).isEmpty();
    assertThat(mapped.at("a", "<urn:x:dialect>")).containsExactly("western");
    assertThat(mapped.at("c", "<urn:x:dialect>"))
        .singleElement()
        .asString()
        .startsWith("like anon-");
    assertThat(mapped.export()).doesNotContain("Myrbakken", "Solvang", "Secret");
  }

  @Test
  void aConfigurationAddsToWhatIsKnownOfLanguagesAndIndexes() {
    Configuration site =
        Configuration.overlaidWith(
            Loaded.folder(
                temp,
                Map.of(
                    "knowledge/languages/en.yaml", "words: {unknown: [nobody knows]}",
                    "knowledge/languages/se.yaml", "months: {5: [miessemánnu]}",
                    "knowledge/type-indexes/vdk.yaml",
                        "abbreviation: VDK\ntitle: Dutch types\nprefixes: [Kooi]")));
    Mapped mapped =
        Mapped.of(
            Mapped.folder(
                temp,
                Map.of(
                    "index.tsv",
                    Mapped.index(
                        "narrator\tcollector_1\trecorded_date_start\ttype_code_1",
                        "Nobody knows\tunknown\tmiessemánnu 1930\tKooi 12"))),
            "secret",
            site);

    assertThat(
            mapped.at(
                "r1", "prov:wasAttributedTo|dcterms:created|prov:wasDerivedFrom/dcterms:subject"))
        .containsExactly("1930-05", "taleType/vdk/12");
    assertThat(mapped.found("unknown-type-scheme")).isEmpty();
  }

  @Test
  void aMistakeInAKnowledgeFileNamesTheFileAndTheKey() {
    Configuration site =
        Configuration.overlaidWith(
            Loaded.folder(temp, Map.of("knowledge/languages/en.yaml", "stemer: English")));

    assertThatThrownBy(() -> new Languages(site))
        .hasMessageContainingAll("knowledge/languages/en.yaml", "stemer");
  }

  private Mapped load(String yaml) {
    return Mapped.of(temp, Map.of("release.yaml", yaml, "index.csv", INDEX));
  }
}
