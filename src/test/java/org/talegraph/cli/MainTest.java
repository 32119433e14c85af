package org.talegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.cli.CommandRun.talegraph;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ValidationReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.json.Json;

class MainTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serve",
        "validate",
        "load",
        "export",
        "query",
        "releases",
        "activate",
        "withdraw",
        "diff",
        "backup",
        "restore",
        "token",
        "evaluate"
      })
  void everyCommandHasHelpAndCallsAnUnknownOptionAWrongCall(String command) {
    CommandRun help = talegraph(command, "--help");
    assertThat(help.exit()).isZero();
    assertThat(help.out()).contains("Usage: talegraph " + command);
    assertThat(talegraph(command, "--nonsense").exit()).isEqualTo(2);
  }

  @Test
  void badDataGetsOneClearMessageAndLeavesTheStoreAsItWas() throws IOException {
    Path store = temp.resolve("store");
    talegraph("load", release("one", Releases.index(2)), "--store", store);
    Map<String, String> before = Releases.state(store);
    Map<Path, String> causes =
        Map.of(
            Files.writeString(
                temp.resolve("broken.ttl"), "<urn:ex:a> <urn:ex:b> 1 .\n<urn:ex:a> oops"),
            "broken.ttl, line 2",
            release("twice", Releases.index(2) + Releases.row(1, "open")),
            "index.csv, row 4, tale_id",
            release("rights", Releases.index(2) + Releases.row(3, "maybe")),
            "index.csv, row 4, rights_status",
            release("empty", Releases.HEADER),
            "no record");

    causes.forEach(
        (release, cause) -> {
          CommandRun call = talegraph("load", release, "--store", store);
          assertFailsCleanly(call, cause);
          assertThat(call.err()).contains("1 error,");
        });
    assertFailsCleanly(talegraph("load", temp.resolve("absent"), "--store", store), "absent");
    assertThat(Releases.state(store)).isEqualTo(before);
  }

  @Test
  void aPortInUseAndARefusedReleaseLeaveNoNewStoreBehind() throws IOException {
    Path store = temp.resolve("store");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertFailsCleanly(
          talegraph("serve", TestServer.SAMPLE, "--store", store, "--port", taken.getLocalPort()),
          "Port " + taken.getLocalPort() + " is already in use");
    }
    assertFailsCleanly(
        talegraph("serve", release("empty", Releases.HEADER), "--store", store, "--port", 0),
        "refused");
    assertThat(store).doesNotExist();
  }

  @Test
  void besideAServerACommandWorksOrNamesTheRouteToCall() {
    try (TestServer server = TestServer.serving(release("one", Releases.index(2)))) {
      Path store = server.store().folder();
      assertFailsCleanly(talegraph("serve", "--store", store, "--port", 0), "in use");
      assertFailsCleanly(
          talegraph("load", TestServer.SAMPLE, "--store", store), "POST /admin/releases");
      assertFailsCleanly(
          talegraph("activate", "one", "--store", store), "/admin/releases/one/activate");
      assertFailsCleanly(
          talegraph("backup", temp.resolve("b.zip"), "--store", store), "/admin/backup");
      assertThat(talegraph("releases", "--store", store).out()).containsPattern("one +current");

      String token =
          talegraph("token", "add", "ann", "--role", "curator", "--store", store).out().strip();
      assertThat(server.get("/admin/session", "Authorization", "Bearer " + token).text())
          .contains("ann");
      assertThat(talegraph("token", "list", "--store", store).out())
          .contains("ann")
          .doesNotContain(token);
    }
  }

  @Test
  void aCuratorStagesActivatesBacksUpAndRestores() {
    Path store = temp.resolve("store");
    Path copy = temp.resolve("copy");
    talegraph("load", release("one", Releases.index(2)), "--store", store);
    talegraph("load", release("two", Releases.index(3)), "--store", store, "--no-activate");
    assertThat(talegraph("releases", "--store", store).out()).containsPattern("two +staged");
    assertThat(talegraph("activate", "two", "--store", store).exit()).isZero();
    assertThat(talegraph("withdraw", "one", "--store", store).exit()).isZero();
    assertThat(talegraph("backup", temp.resolve("b.zip"), "--store", store).exit()).isZero();
    assertThat(talegraph("restore", temp.resolve("b.zip"), "--store", copy).exit()).isZero();

    assertThat(talegraph("releases", "--store", copy).out())
        .containsPattern("two +current")
        .containsPattern("one +withdrawn");
    assertThat(talegraph("releases", "--audit", "--store", copy).out()).contains("withdraw");
  }

  @Test
  void validateReportsInThreeFormsAndStrictRefusesAGap() throws IOException {
    Path gaps = release("one", Releases.index(2));
    JsonNode json = Json.MAPPER.readTree(talegraph("validate", gaps, "--format", "json").out());
    ValidationReport shacl =
        ValidationReport.fromGraph(
            RDFParser.fromString(talegraph("validate", gaps, "--format", "ttl").out(), Lang.TTL)
                .toGraph());

    assertThat(json.get("accepted").asBoolean()).isTrue();
    assertThat(json.get("findings")).isNotEmpty().hasSameSizeAs(shacl.getEntries());
    assertThat(talegraph("validate", gaps).out())
        .contains("warning", "index.csv: In all 2 recordings", "is valid");
    assertThat(talegraph("validate", gaps, "--strict").exit()).isEqualTo(1);
  }

  @Test
  void anExportIsTheDumpThatTheStoreServes() {
    try (TestServer server = TestServer.serving(TestServer.SAMPLE)) {
      CommandRun export =
          talegraph(
              "export", TestServer.SAMPLE, "--format", "nt", "--store", server.store().folder());
      assertThat(export.out())
          .isNotEmpty()
          .isEqualTo(server.get("/releases/sample/dump.nt").text());
    }
  }

  private Path release(String id, String index) {
    return Releases.folder(temp, id, index);
  }

  private static void assertFailsCleanly(CommandRun call, String cause) {
    assertThat(call.exit()).as(call.toString()).isEqualTo(1);
    assertThat(call.err()).contains(cause).doesNotContain("Exception", "\tat ");
  }

  @Test
  void verifyNamesADamagedFileAndRepairRebuildsIt(@TempDir Path own) throws IOException {
    Path store = own.resolve("store");
    talegraph("load", Releases.folder(own, "one", Releases.index(2)), "--store", store);
    Files.writeString(store.resolve("releases/1-one/dump.ttl.gz"), "cut");

    CommandRun verify = talegraph("verify", "--store", store);
    assertThat(verify.exit()).isEqualTo(1);
    assertThat(verify.out() + verify.err()).contains("releases/1-one/dump.ttl.gz");
    assertThat(talegraph("backup", own.resolve("backup.zip"), "--store", store).exit())
        .isEqualTo(1);
    assertThat(talegraph("repair", "--store", store).out()).contains("Release one is whole again.");
    assertThat(talegraph("verify", "--store", store).exit()).isZero();
  }
}
