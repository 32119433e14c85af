package org.talegraph.profile;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.RealData;
import org.talegraph.TestServer;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Severity;
import org.talegraph.release.Report;

class CustodiansProfileTest {
  private static final Path EXAMPLE = Path.of("examples/custodians");
  private static TestServer server;

  @TempDir Path release;

  @BeforeAll
  static void start() {
    server = TestServer.serving();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"full.ttl", "name-only.ttl", "nothing-generated.ttl"})
  void eachScenarioConformsByItself(String file) throws IOException {
    Report report = load(Files.readString(EXAMPLE.resolve(file)));

    assertThat(report.accepted()).isTrue();
    // Each scenario takes the place of the one before it.
    assertThat(report.findings())
        .filteredOn(finding -> !finding.code().equals("stays-public"))
        .isEmpty();
  }

  @Test
  void confidenceOnTheResultIsRefused() throws IOException {
    assertRefused(
        "<reconstruction/dijk> prov:confidence [ hc:confidence_value 0.9 ] .",
        "confidence-on-result");
  }

  @Test
  void activityWithNoObservationIsRefused() throws IOException {
    assertRefused("<activity/idle> a hc:ReconstructionActivity .", "activity-without-observation");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<name/dijk> a hc:CustodianObservation .",
        "hc:CustodianName <http://www.w3.org/2000/01/rdf-schema#subClassOf> hc:CustodianObservation"
            + " ."
      })
  void nameTypedAsAnObservationIsRefused(String mistake) throws IOException {
    assertRefused(mistake, "name-as-observation");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'Dijkmuseum'", "<name/dijk>", "<observation/register>"})
  void hubWhosePreferredLabelIsNotANameOfItsOwnIsRefused(String label) throws IOException {
    assertRefused(
        "<custodian/other> a hc:Custodian ; skos:prefLabel " + label + " .", "label-not-own-name");
  }

  @Test
  void exampleAnswersEveryQuery() {
    assertThat(server.load(EXAMPLE).findings()).isEmpty();
    ServerAnswers answers = new ServerAnswers(server);

    assertThat(answers.column("custodians", "name"))
        .containsExactly(
            "Dijkmuseum", "Klompenkabinet", "Leeszaal Noorderwiel", "Streekarchief Zuiderwiel");
    assertThat(answers.column("custodians?name=dijk", "observations")).containsExactly("2");
    assertThat(answers.column("lineage?name=Dijkmuseum", "source"))
        .containsExactly("letterhead", "register");
    assertThat(answers.column("unresolved", "observedName")).containsExactly("de Oudheidkamer");
    assertThat(answers.column("low-confidence", "confidence")).containsExactly("0.1", "0.4");
    assertThat(answers.column("low-confidence?below=0.4", "results")).containsExactly("0");
    assertThat(answers.facet("outcome"))
        .containsOnly(entry("reconstructed", 2), entry("name only", 3), entry("unresolved", 1));
  }

  @Test
  void realTableGivesANameAndAHubForEachObservationAndInventsNothing() {
    assertThat(server.load(RealData.path("custodians")).accepted()).isTrue();
    ServerAnswers answers = new ServerAnswers(server);

    assertThat(answers.total("")).isEqualTo(656);
    assertThat(answers.facet("outcome")).containsOnly(entry("name only", 656));
    assertThat(answers.column("custodians", "legalName")).hasSize(656).containsOnly("");
    assertThat(answers.column("lineage", "activity")).hasSize(656).containsOnly("");
    assertThat(
            server
                .sparql("ASK { ?s <http://www.w3.org/ns/prov#confidence> ?o }")
                .json()
                .path("boolean"))
        .hasToString("false");
    assertThat(answers.column("custodians?name=Jan+van+Arkel", "name").getFirst())
        .endsWith(" \"Jan van Arkel\"");
  }

  private void assertRefused(String mistake, String code) throws IOException {
    Report report = load(Files.readString(EXAMPLE.resolve("full.ttl")) + mistake);

    assertThat(report.accepted()).isFalse();
    assertThat(report.findings())
        .filteredOn(finding -> finding.severity() == Severity.ERROR)
        .extracting(Finding::code)
        .containsExactly(code);
  }

  private Report load(String turtle) throws IOException {
    Files.writeString(release.resolve("release.yaml"), "profile: custodians\n");
    Files.writeString(release.resolve("data.ttl"), turtle);
    return server.load(release);
  }
}
