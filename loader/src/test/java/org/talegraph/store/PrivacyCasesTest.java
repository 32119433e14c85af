package org.talegraph.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Releases;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Progress;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.mapping.Loaded;
import org.talegraph.release.Report;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Submission.Goal;
import org.talegraph.vocabulary.Dcterms;

/** The inputs of {@code cases/privacy}, and their near relations. Everyone in them is invented. */
class PrivacyCasesTest extends StoreCase {
  private static final Path CASES = Path.of("loader/src/test/resources/cases/privacy");
  private static final String HEADER = "tale_id,rights_status,narrator,content_description\n";

  @Test
  void noRowKeepsAnyOfItsName() throws IOException {
    Graph graph = Loaded.from(release("one", "names-in-text.csv")).release().graph();
    assertThat(
            graph.stream(Node.ANY, Dcterms.DESCRIPTION, Node.ANY)
                .map(
                    fact ->
                        Pseudonyms.withheldIn(fact.getObject().getLiteralLexicalForm())
                            .replace("[withheld]", "X")))
        .contains(
            "Xさんが語った狐の話",
            "Saga X um álfa.",
            "X kertomus. X mukaan lammessa asui näkki.",
            "Scéal X faoin bpúca.",
            "Jutustas X.",
            "From X.",
            "See X.pdf. Со слов X.");
  }

  @Test
  void aRecordingThatIsRenamedAndRestrictedClosesTheReleaseThatNamedItsNarrator()
      throws IOException {
    load(release("one", "renamed-1.csv"), Goal.PUBLISH);
    assertThat(codes(load(release("two", "renamed-2.csv"), Goal.PUBLISH)))
        .contains("rights-reach-back");
    assertThat(store.catalog().require(ONE).restrictedBy()).isEqualTo(TWO);
  }

  @Test
  void protectingAPersonClosesAReleaseOnlyIfItsRecordingIsNoLongerOpen() {
    publishRows("one", "a,open,Акулина Шмыгалова,A fox\n");
    publishRows(
        "two", "a,open,Акулина Шмыгалова,A fox\nb,restricted_anon,Акулина Шмыгалова,A hare\n");
    assertThat(store.catalog().require(ONE).isPublic()).isTrue();
    publishRows("three", "b,restricted_anon,Shmygalova Akulina,A hare\n");
    assertThat(store.catalog().require(ONE).isPublic()).isFalse();
    assertThat(store.catalog().require(TWO).isPublic()).isFalse();
  }

  @Test
  void aRemovalAndARollbackSayWhereRecordingsStayPublic() {
    publish("one", 2);
    publish("two", 3);
    assertThat(publish("three", 1).findings())
        .filteredOn(finding -> finding.code().equals("stays-public"))
        .singleElement()
        .extracting(Finding::value)
        .isEqualTo("one, two");
    store.activate(TWO, false, "ann");
    assertThat(store.activate(ONE, false, "ann").findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("tale_3", "stays public in: two");
  }

  @Test
  void aRestrictionIsRememberedWhileItsRecordingIsAbsent() throws IOException {
    load(release("one", "lifted-1.csv"), Goal.PUBLISH);
    load(release("two", "lifted-2.csv"), Goal.PUBLISH);
    store.withdraw(ONE, "ann");
    reopen();
    Path lifting = release("three", "lifted-3.csv");
    Report strict =
        new Publisher(store, CONFIGURATION, List.of())
            .load(Submission.of(lifting, Goal.PUBLISH, true, "ann"), Progress.NONE);
    assertThat(strict.accepted()).isFalse();
    assertThat(codes(strict)).contains("rights-lifted");
    assertThat(codes(load(lifting, Goal.STAGE))).contains("rights-lifted");
    assertThat(store.activate(new ReleaseId("three"), false, "ann").findings())
        .extracting(Finding::code)
        .contains("rights-lifted");
  }

  @Test
  void aNarratorWhoCanBeJoinedToAnOpenRowIsReportedWithBothRows() throws IOException {
    assertThat(Loaded.from(release("one", "open-and-restricted.csv")).coded("joinable-narrator"))
        .singleElement()
        .extracting(Finding::describe)
        .asString()
        .contains("index.csv, row 3: ", "index.csv, row 2 names")
        .doesNotContain("Жбанкина");
    String otherDay =
        Files.readString(CASES.resolve("open-and-restricted.csv"))
            .replaceFirst("1951-06-03", "1951-06-04");
    assertThat(Loaded.from(Releases.folder(temp, "two", otherDay)).coded("joinable-narrator"))
        .isEmpty();
  }

  @Test
  void whatAnImportRuleMakesPassesTheSameCheck() throws IOException {
    String rule = "queries/folktales/rules/own.rq";
    String profile = "fuseki-config/folktales.ttl";
    Path config =
        Loaded.folder(
            temp,
            Map.of(
                rule,
                Files.readString(CASES.resolve("import-rule/config").resolve(rule)),
                profile,
                CONFIGURATION.read(profile).replaceFirst("tg:mapping[^;]*;", "")));
    Loaded loaded =
        Loaded.from(CASES.resolve("import-rule/release"), Configuration.overlaidWith(config));
    assertThat(loaded.errors())
        .extracting(Finding::code)
        .containsExactly("restricted-name", "restricted-transcript");
    assertThat(loaded.findings().list().toString()).doesNotContainIgnoringCase("erna");
  }

  @Test
  void rdfIsSearchedForTheNamesThatThePeopleTableGivesItsPseudonyms() {
    String rdf =
        """
        @prefix rft: <https://eugeniavd.github.io/magic_tagger/rdf/ontology#> . @prefix dcterms: <http://purl.org/dc/terms/> .
        <urn:x:1> a rft:TaleRecording ; dcterms:accessRights rft:rights_partly_anonymised ;
          <http://www.w3.org/ns/prov#wasAttributedTo> <https://example.org/person/nar7> ; dcterms:description "%s" .
        """;
    String people = "name,person_id\nУстинья Жбанкина,nar7\n";
    Loaded named =
        Loaded.from(
            Loaded.folder(
                temp,
                Map.of("people.csv", people, "tales.ttl", rdf.formatted("Со слов Жбанкиной"))));
    assertThat(named.coded("restricted-name"))
        .singleElement()
        .extracting(Finding::focus)
        .isEqualTo("urn:x:1");
    assertThat(
            Loaded.from(
                    Loaded.folder(
                        temp,
                        Map.of("people.csv", people, "tales.ttl", rdf.formatted("Со слов nar7"))))
                .coded("restricted-name"))
        .isEmpty();
  }

  @Test
  void theCuratorIsToldWhichRowsMayKeepAName() {
    Loaded loaded =
        Loaded.from(
            Releases.folder(
                temp,
                "one",
                """
                tale_id,rights_status,narrator,content_description,language
                a,restricted_anon,Margaret Oakes,As Margie told it,en
                b,restricted_anon,Gwen Pritchard,Stori am lwynog,cy
                c,restricted_anon,Ada Thorn,A fox,en
                """));
    assertThat(loaded.coded("near-protected-name")).extracting(Finding::row).containsExactly(2);
    assertThat(loaded.coded("names-unchecked")).extracting(Finding::row).containsExactly(3);
  }

  @Test
  void aNameThatHasSlippedIntoAnotherColumnIsNotEchoed() {
    Loaded loaded =
        Loaded.from(
            Releases.folder(
                temp,
                "one",
                """
                tale_id,rights_status,recorded_date_start,language,url
                a,Ada Thorn,ada thorn,Ada Thorn,Thorn
                """));
    assertThat(loaded.findings().list())
        .extracting(Finding::code)
        .contains("unknown-rights", "unknown-language", "bad-link");
    assertThat(loaded.findings().list().toString()).doesNotContainIgnoringCase("thorn");
  }

  @Test
  void anIdThatNoAddressCanEndInIsRefused() {
    for (String id : List.of(".", "..", "x".repeat(1001))) {
      assertThat(codes(publishRows("one", id + ",open,,A fox\n"))).contains("unusable-id");
    }
  }

  private Report publishRows(String id, String rows) {
    return load(Releases.folder(temp, id, HEADER + rows), Goal.PUBLISH);
  }

  private Path release(String id, String file) throws IOException {
    return Releases.folder(temp, id, Files.readString(CASES.resolve(file)));
  }

  private static List<String> codes(Report report) {
    return report.findings().stream().map(Finding::code).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,open,N. Tjernobog,A fox",
        "a,open,Ada Thorn,Learnt from Nina Tjernobog",
        "b,restricted_anon,nar016,Told by Nina Tjernobog"
      })
  void aReleaseThatHasTheNameWithAnInitialOrInItsTextCloses(String row) {
    publishRows("one", row + "\n");
    publishRows("two", "b,restricted_anon,Nina Tjernobog,A fox\n");
    assertThat(store.catalog().require(ONE).restrictedBy()).isEqualTo(TWO);
  }
}
