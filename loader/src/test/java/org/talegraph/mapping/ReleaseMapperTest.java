package org.talegraph.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Releases;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;

class ReleaseMapperTest {
  private static final String PROFILE =
      "[] a <urn:talegraph:profile:Profile> ; <urn:talegraph:profile:base> <https://example.org/> ;"
          + " <urn:talegraph:profile:recordClass> <urn:example:Song> .";
  private static final String IMPORT =
      """
      # required: id
      # optional: title
      CONSTRUCT { ?song a <urn:example:Song> ; <urn:example:title> [ <urn:example:text> ?title ] }
      WHERE { FILTER (?id != "skip") BIND (IRI(CONCAT("song/", ?id)) AS ?song) }
      """;

  @TempDir Path temp;

  @Test
  void tablesAreDescribedAsADataset() {
    String manifest =
        """
        id: v7
        base: https://example.org/
        title: Invented tales
        creator: Mari Kask
        publisher: Mari Kask
        license: https://example.org/licence
        issued: 2026-03
        """;
    Loaded loaded = load(Map.of("release.yaml", manifest, "index.csv", Releases.index(1)));

    assertThat(
            holds(
                loaded,
                """
                <TaleRecording/tale_1> dct:isPartOf <dataset/corpus/v7> .
                <dataset/corpus/v7> a dcat:Dataset ; dct:title "Invented tales"@en ;
                  dct:creator <person/mari-kask> ; dct:publisher <person/mari-kask> ;
                  dct:license <licence> ; dct:issued ?issued ; dcat:distribution/dct:format "text/turtle" .
                FILTER (DATATYPE(?issued) = <http://www.w3.org/2001/XMLSchema#gYearMonth>)\
                """))
        .isTrue();
  }

  @Test
  void creatorIsNotMergedWithANarratorOfTheSameName() {
    Loaded loaded =
        load(
            Map.of(
                "release.yaml",
                    "base: https://example.org/\ncreator: Mari Kask\npublisher: Mari Kask",
                "index.csv", "tale_id,rights_status,narrator\na,open,Mari Kask\n"));

    assertThat(
            holds(
                loaded,
                "?set a dcat:Dataset ; dct:creator ?who ; dct:publisher ?who FILTER (?who !="
                    + " <person/mari-kask>)"))
        .isTrue();
  }

  @Test
  void derivedIdFollowsTheContentAndNotTheOrderOfRows() {
    String one = Releases.row(1, "open");
    String two = Releases.row(2, "open");

    assertThat(id(one + two))
        .matches("tales-[0-9a-f]{8}")
        .isEqualTo(id(two + one))
        .isNotEqualTo(id(one));
  }

  @Test
  void anyFolderNameGivesAUsableId() {
    assertThat(Slug.of("Сказки (2026)", "release")).isEqualTo("Skazki-2026");
    assertThat(Slug.of("...", "release")).isEqualTo("release");
  }

  @Test
  void unknownProfileListsTheKnownOnes() {
    assertThatThrownBy(() -> load(Map.of("release.yaml", "profile: folktale")))
        .hasMessageContainingAll("release.yaml", "\"folktale\"", "folktales");
  }

  @Test
  void importRuleRunsForEachRowAndNamesTheRowsThatFail() {
    Loaded loaded = songs("songs.rq", IMPORT, "songs.csv", "ID;Title\na;One\n;Two\nskip;Three\n");

    assertThat(
            holds(
                loaded, "<song/a> <urn:example:title>/<urn:example:text> 'One' ; dct:isPartOf []"))
        .isTrue();
    assertThat(loaded.findings().list())
        .extracting(finding -> finding.code() + " " + finding.row())
        .containsExactly("empty-cell 3", "row-not-imported 4", "no-base null");
  }

  @Test
  void blankNodesOfARuleAreTheSameEveryTime() {
    Iterable<Triple> first =
        songs("songs.rq", IMPORT, "songs.csv", "id,title\na,One").release().graph().find().toList();

    assertThat(
            songs("songs.rq", IMPORT, "songs.csv", "id,title\na,One")
                .release()
                .graph()
                .find()
                .toList())
        .containsExactlyInAnyOrderElementsOf(first);
  }

  @Test
  void upgradeRuleReportsItselfOnlyWhenItChangesSomething() {
    String rule =
        """
        # Tunes are now songs.
        # severity: warning
        DELETE { ?x a <urn:example:Tune> } INSERT { ?x a <urn:example:Song> } WHERE { ?x a <urn:example:Tune> }
        """;

    assertThat(songs("1-tunes.ru", rule, "a.ttl", "<a> a <urn:example:Tune> .").findings().list())
        .containsExactly(
            Finding.warning(
                "tunes", "Tunes are now songs. (Rule tunes; triples added: 1, removed: 1.)"));
    Loaded current = songs("1-tunes.ru", rule, "a.ttl", "<a> a <urn:example:Song> .");
    assertThat(current.findings().list()).isEmpty();
    assertThat(current.release().graph().size()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "a.ru, CLEAR DEFAULT, may only INSERT and DELETE",
    "a.rq, ASK {}, must be a CONSTRUCT",
    "a.rq, CONSTRUCT {, not valid SPARQL",
  })
  void faultyRuleIsNamed(String name, String rule, String cause) {
    assertThatThrownBy(() -> songs(name, rule, "a.ttl", "<a> a <urn:example:Song> ."))
        .hasMessageContainingAll("queries/songs/rules/" + name, cause);
  }

  private String id(String rows) {
    return load(Map.of("index.csv", Releases.HEADER + rows)).release().id().value();
  }

  private Loaded load(Map<String, String> files) {
    return Loaded.from(Loaded.folder(temp, files));
  }

  private Loaded songs(String ruleName, String rule, String file, String content) {
    Path config =
        Loaded.folder(
            temp,
            Map.of("fuseki-config/songs.ttl", PROFILE, "queries/songs/rules/" + ruleName, rule));
    return Loaded.from(
        Loaded.folder(temp, Map.of("release.yaml", "profile: songs", file, content)),
        Configuration.overlaidWith(config));
  }

  private static boolean holds(Loaded loaded, String pattern) {
    String prologue =
        "BASE <https://example.org/> PREFIX dct: <http://purl.org/dc/terms/>"
            + " PREFIX dcat: <http://www.w3.org/ns/dcat#>";
    return QueryExec.graph(loaded.release().graph())
        .query(prologue + " ASK { " + pattern + " }")
        .ask();
  }
}
