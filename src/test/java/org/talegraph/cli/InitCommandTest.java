package org.talegraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.RealData;
import org.talegraph.TestServer;
import org.talegraph.disk.Disk;

class InitCommandTest {
  private static final String PREFIXES =
      """
      PREFIX rft: <https://eugeniavd.github.io/magic_tagger/rdf/ontology#>
      PREFIX dcterms: <http://purl.org/dc/terms/>
      PREFIX geo: <http://www.w3.org/2003/01/geo/wgs84_pos#>
      PREFIX prov: <http://www.w3.org/ns/prov#>
      """;
  private static final String SKVR =
      """
      rights: open
      language: fi
      records: //ITEM
      columns:
        tale_id: "@nro"
        source_ref: "SKVR {META/OSA} {META/ID}"
        recorded_date_start: "@y"
        transcript: TEXT
        collector_1: "@k"
        recording_parish: "@p"
        person_id: id
        place_id: id
        place_original: parish
        region: county
      """;

  @TempDir Path temp;

  @Test
  void theExampleGoesFromItsOwnHeadersToAServedSite() throws IOException {
    Path folder = initialised(Path.of("examples/sagn"));

    try (TestServer server = TestServer.serving(folder)) {
      assertThat(total(server, "genre=sagn")).isEqualTo(4);
      assertThat(
              count(
                  server,
                  "?r dcterms:title [] ; dcterms:spatial/geo:lat [] ;"
                      + " prov:wasDerivedFrom/dcterms:subject [] ; dcterms:created|rft:latestYear"
                      + " []"))
          .isEqualTo(6);
      assertThat(server.get("/data?format=nt").text())
          .contains("Søren Holmvik")
          .doesNotContain("555 01", "ukjent");
    }
  }

  @Test
  void aManifestIsNeverOverwrittenAndRightsAreNeverAssumed() throws IOException {
    Path folder = copy(Path.of("examples/sagn"));

    assertThat(CommandRun.talegraph("init", folder).out()).contains("rights:");
    String first = Files.readString(folder.resolve("release.yaml"));
    assertThat(CommandRun.talegraph("init", folder, "--rights", "open").err())
        .contains("exists already");
    assertThat(folder.resolve("release.yaml")).content(UTF_8).isEqualTo(first);
    assertThat(CommandRun.talegraph("validate", folder).out())
        .contains("does not say what may be shown", "is refused");
  }

  @Test
  void aFolderWithoutRecordsGetsNoManifest() {
    assertThat(CommandRun.talegraph("init", temp).err()).contains("No index");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void theJukeboxIsServedAfterInitAlone() throws IOException {
    try (TestServer server = TestServer.serving(initialised(RealData.path("archives/jukebox")))) {
      assertThat(total(server, "")).isEqualTo(6043);
      assertThat(count(server, "?r dcterms:spatial [ geo:lat [] ; geo:long [] ]")).isEqualTo(6043);
      assertThat(total(server, "genre=Lullaby")).isEqualTo(96);
      assertThat(count(server, "?r a rft:TaleRecording ; dcterms:title []")).isEqualTo(6042);
      assertThat(count(server, "?r rft:latestYear []")).isEqualTo(1166);
    }
  }

  @Test
  void theCaucasusIsServedAfterInitAloneAndTypedByAFewLines() throws IOException {
    Path folder = initialised(RealData.path("archives/caucasus"));

    try (TestServer server = TestServer.serving(folder)) {
      assertThat(count(server, "?r dcterms:title [] ; rft:transcript [] ; dcterms:spatial []"))
          .isEqualTo(205);
      assertThat(count(server, "?r rft:transcript ?text FILTER (LANG(?text) = 'ru')"))
          .isEqualTo(169);
      assertThat(total(server, "collector=adolf-dirr")).isEqualTo(35);
      Files.writeString(
          folder.resolve("release.yaml"),
          """
          columns:
            type_code_1: //keywords[contains(@scheme, 'attribut_a')]//item
          type_indexes:
            ATU: {prefixes: [a]}
          """,
          APPEND);
      assertThat(server.load(folder).accepted()).isTrue();
      assertThat(205 - total(server, "type=_none")).isGreaterThanOrEqualTo(109);
      assertThat(total(server, "type=327")).isEqualTo(5);
    }
  }

  @Test
  void skvrLoadsWithAShortMappingAndItsLookupTables() throws IOException {
    Path folder = copy(RealData.path("archives/skvr"));
    Files.writeString(folder.resolve("release.yaml"), SKVR);

    try (TestServer server = TestServer.serving(folder)) {
      assertThat(total(server, "")).isEqualTo(882);
      assertThat(count(server, "[] dcterms:spatial ?r . ?r dcterms:type rft:Parish")).isEqualTo(13);
      assertThat(total(server, "collector=" + Client.encode("Lönnrot, Elias"))).isEqualTo(138);
    }
  }

  private Path initialised(Path archive) throws IOException {
    Path folder = copy(archive);
    assertThat(CommandRun.talegraph("init", folder, "--rights", "open").out()).contains("Wrote");
    return folder;
  }

  private Path copy(Path archive) throws IOException {
    Path folder = Files.createDirectory(temp.resolve("archive"));
    for (Path file : Disk.list(archive)) {
      Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
    }
    return folder;
  }

  private static int total(TestServer server, String parameters) {
    return server.get("/search?" + parameters).json().get("total").asInt();
  }

  private static int count(TestServer server, String pattern) {
    return server
        .sparql(PREFIXES + "SELECT (COUNT(DISTINCT ?r) AS ?n) { " + pattern + " }")
        .json()
        .at("/results/bindings/0/n/value")
        .asInt();
  }
}
