package org.talegraph.folktale;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.finding.Finding;

class KeptFieldsTest {
  private static final String COLUMNS =
      "title\ttranscript\ttranslation\tlanguage\tmotifs\tkeywords\tplaces_mentioned\turl\tmedia_url"
          + "\tnarrator\tnarrator_gender\tpublic_note\tregion\ttype_code_1";

  @TempDir Path temp;

  @Test
  void eachFieldHasItsTermAndItsTag() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "release.yaml",
                "language: Norwegian Bokmål",
                "motifs.csv",
                "motif,title_en\nB211.1,Speaking beast\nA1,Never used\n",
                "index.tsv",
                Mapped.index(
                    COLUMNS,
                    "Reven\tRieban\tThe fox\tNorthern Sami\tB211.1, K1911 | magic ring\trev; ulv"
                        + "\tAlta\thttps://example.org/1\thttps://example.org/a b.mp3\tÅse Holm"
                        + "\tkvinne\tFra bånd\tNord\t")));

    assertThat(mapped.at("r1", "dcterms:title|rft:transcript|rft:translation|dcterms:language"))
        .containsExactly("Reven@nb", "Rieban@se", "The fox", "se");
    assertThat(mapped.at("r1", "schema:keywords|skos:note|schema:contentLocation/rdfs:label"))
        .containsExactly("Alta", "Fra bånd@nb", "rev@nb", "ulv@nb");
    assertThat(mapped.at("r1", "foaf:page|schema:associatedMedia|prov:wasAttributedTo/foaf:gender"))
        .containsExactly("female", "https://example.org/1", "https://example.org/a%20b.mp3");
    assertThat(mapped.values("[] a rft:Motif ; skos:prefLabel ?label"))
        .containsExactlyInAnyOrder(
            "B211.1 Speaking beast@en", "B211", "B Animals", "K1911", "K Deceptions", "magic ring");
  }

  @Test
  void aRestrictedRowProtectsEveryField() {
    String row =
        "Myrbakken\tSECRET\tSECRET\tMyrbakken\tMyrbakken; B1 Myrbakken\tMyrbakken\tMyrbakken"
            + "\thttps://example.org/ola%20myrbakken\thttps://example.org/SECRET.mp3\tOla Myrbakken"
            + "\tSECRET\tBy Myrbakken\tMyrbakken\t300 Myrbakken";
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "index.tsv",
                Mapped.index(COLUMNS, row).replace("\topen\t", "\trestricted_anon\t")));

    assertThat(mapped.errors()).isEmpty();
    assertThat(mapped.at("r1", "skos:note")).singleElement().asString().startsWith("By anon-");
    assertThat(mapped.export() + mapped.findings())
        .doesNotContainIgnoringCase("myrbakken")
        .doesNotContain("SECRET");
  }

  @Test
  void aTextFileTakesTheLanguageOfItsRowAndSeveralLanguagesGiveNoTag() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "release.yaml",
                "language: et",
                "index.tsv",
                Mapped.index("language", "rus", "et; ru", "", "Elvish"),
                "texts/r1.txt",
                "a",
                "texts/r2.txt",
                "b",
                "texts/r3.txt",
                "c",
                "texts/r4.txt",
                "d"));

    assertThat(mapped.values("[] rft:transcript ?text"))
        .containsExactlyInAnyOrder("a@ru", "b", "c@et", "d");
    assertThat(mapped.found("unknown-language")).extracting(Finding::row).containsExactly(5);
  }

  @Test
  void aNamedPlaceTakesTheCoordinatesThatItsRowsAgreeOn() {
    Mapped mapped =
        Mapped.ofIndex(
            temp,
            "recording_place\tlatitude\tlongitude",
            "Vik\t60,5\t5",
            "Vik\t\t",
            "Nes\t61\t6",
            "Nes\t62\t7",
            "\t63\t-8",
            "\t91\t8",
            "\t0\t0");

    assertThat(mapped.at("r2", "dcterms:spatial/geo:lat")).containsExactly("60.5");
    assertThat(mapped.at("r4", "dcterms:spatial/rdfs:label")).containsExactly("62°N 7°E", "Nes");
    assertThat(mapped.at("r4", "dcterms:spatial/geo:lat")).containsExactly("62");
    assertThat(mapped.at("r5", "dcterms:spatial")).containsExactly("place/point/63_-8");
    assertThat(mapped.found("bad-coordinates")).extracting(Finding::row).containsExactly(7, 8);
  }

  @Test
  void aLocalIndexIsItsOwnSchemeWithAConcordance() {
    Mapped mapped =
        Mapped.of(
            temp,
            Map.of(
                "types.csv",
                "scheme,code,title_en,atu_code\nLakeside,B 21.3,The Bell,300\n",
                "index.tsv",
                Mapped.index(
                    "type_code_1\tlocal_type_scheme\tlocal_type",
                    "\tLakeside\tB21.3",
                    "NLS 12\t\t",
                    "300; 513A+\t\t")));

    assertThat(
            mapped.at(
                "r1",
                "prov:wasDerivedFrom/dcterms:subject/(skos:inScheme|skos:prefLabel|skos:closeMatch)"))
        .containsExactly("Lakeside B21.3 The Bell@en", "taleType/atu/300", "typeIndex/Lakeside");
    assertThat(mapped.at("r2", "prov:wasDerivedFrom/dcterms:subject"))
        .containsExactly("taleType/nls/12");
    assertThat(mapped.found("unknown-type-scheme"))
        .extracting(Finding::value)
        .containsExactly("NLS");
    assertThat(mapped.at("r3", "prov:wasDerivedFrom/(dcterms:subject|rft:typeAsWritten)"))
        .containsExactly("300; 513A+", "taleType/atu/300");
  }

  @Test
  void whatMayBeMoreThanATitleIsNotTakenForOne() {
    Mapped mapped =
        Mapped.ofIndex(
            temp,
            "type_code_1",
            "510 A Cinderella",
            "300 and 301",
            "300 III",
            "300 (?)",
            "300 doubtful",
            "II 3");

    assertThat(mapped.values("[] dcterms:subject ?type")).isEmpty();
    assertThat(mapped.found("unreadable-type")).hasSize(6);
  }
}
