package org.talegraph.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.disk.Fault;
import org.talegraph.disk.Seal;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.release.Report;
import org.talegraph.store.StoreCheck;

/** Harms the files of a stored release under a running server. */
class DamageTest {
  private enum Harm {
    CUT,
    FLIP,
    DELETE
  }

  private static final List<String> ANSWERS =
      List.of(
          "/releases/one/sparql?query=" + Client.encode(Releases.COUNT),
          "/search?q=invented",
          "/search?type=707",
          "/queries/top-types",
          "/releases/one/dump.nt",
          "/releases/one/dump.ttl",
          "/releases/one/dump.jsonld",
          "/releases/one/quality",
          "/releases/one/diff/one");

  @TempDir Path temp;
  private Path release;
  private TestServer server;
  private Path folder;
  private List<String> right;

  @BeforeEach
  void start() {
    release = Releases.folder(temp, "one", Releases.index(21));
    server = TestServer.serving(release);
    folder = server.store().layout().release(server.store().catalog().held().getFirst());
    right = answers();
    assertThat(right).allMatch(answer -> answer.startsWith("200"));
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** CI does each harm to each file. Elsewhere the harms share the files between them. */
  @ParameterizedTest
  @EnumSource
  void eachFileInTurnIsNamedRefusedAndRestored(Harm harm) throws IOException {
    List<String> files = files();
    assertThat(files).hasSizeGreaterThan(60);
    for (String name : files) {
      boolean due =
          "true".equals(System.getenv("CI"))
              || Harm.values()[files.indexOf(name) % Harm.values().length] == harm;
      if (!due || (harm != Harm.DELETE && Files.size(folder.resolve(name)) == 0)) {
        continue;
      }
      apply(harm, folder.resolve(name));
      assertThat(StoreCheck.of(server.store().layout()))
          .extracting(Fault::file)
          .containsOnly("releases/1-one/" + name);
      if (harm == Harm.FLIP) {
        server
            .store()
            .soundness()
            .check(server.store().catalog().held().getFirst(), Seal.Depth.CHECKSUMS);
      }
      List<String> now = answers();
      for (int i = 0; i < now.size(); i++) {
        if (!now.get(i).equals(right.get(i))) {
          assertThat(now.get(i))
              .as(name + ANSWERS.get(i))
              .startsWith("503")
              .contains("Release one is damaged");
        }
      }
      assertThat(server.get("/health").status()).as(name).isEqualTo(503);
      JsonNode outcome = server.asCurator("POST", "/admin/repair").json().at("/releases/0");
      // A flipped bit in the manifest may lie in a figure that is derived.
      if (harm != Harm.FLIP || !name.equals(ReleaseInfo.FILE)) {
        assertThat(outcome.has("failure"))
            .as(name + outcome)
            .isEqualTo(name.equals("dump.nt.gz") || name.equals(ReleaseInfo.FILE));
      }
      if (outcome.has("failure")) {
        assertThat(server.load(release).status()).isEqualTo(Report.Status.REPAIRED);
      }
      assertThat(answers()).as(name).isEqualTo(right);
    }
    assertThat(StoreCheck.of(server.store().layout())).isEmpty();
  }

  @Test
  void theBackgroundCheckFindsAFlippedBitAndEveryViewShowsIt() throws Exception {
    apply(Harm.FLIP, folder.resolve("dump.ttl.gz"));
    server.restart();
    for (int waited = 0; waited < 1200 && server.get("/health").status() == 200; waited++) {
      Thread.sleep(100);
    }
    assertThat(server.get("/health").json().get("damaged").toString()).isEqualTo("[\"one\"]");
    assertThat(server.get("/releases").json().at("/releases/0/damaged").asBoolean()).isTrue();
    assertThat(server.asCurator("GET", "/metrics").text())
        .contains("talegraph_releases_damaged 1.0");
    assertThat(server.asCurator("GET", "/admin/backup").text())
        .contains("dump.ttl.gz", "no backup was made");
    assertThat(server.asCurator("GET", "/admin/backup?force=true").status()).isEqualTo(200);
    server.restart();
    assertThat(answers()).isEqualTo(right);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jena", "lucene", "index", "records"})
  void aStartRebuildsWhatAnotherVersionWrote(String library) {
    server.restart(
        () -> {
          Seal seal = Seal.read(folder).orElseThrow();
          Map<String, String> versions = new TreeMap<>(seal.versions());
          assertThat(versions.put(library, "0")).isNotNull();
          Uncheck.run(() -> new Seal(versions, seal.notes(), seal.files()).write(folder));
        });
    assertThat(answers()).isEqualTo(right);
    assertThat(server.store().catalog().auditLog().toString()).contains("repair");
    assertThat(StoreCheck.of(server.store().layout())).isEmpty();
  }

  private List<String> answers() {
    return ANSWERS.stream().map(path -> server.get(path).toString()).toList();
  }

  private List<String> files() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> folder.relativize(path).toString())
          .filter(name -> !name.endsWith(".lock"))
          .sorted()
          .toList();
    }
  }

  private static void apply(Harm harm, Path file) throws IOException {
    if (harm == Harm.DELETE) {
      Files.delete(file);
      return;
    }
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
      long middle = bytes.length() / 2;
      if (harm == Harm.CUT) {
        bytes.setLength(middle);
      } else {
        bytes.seek(middle);
        int value = bytes.read();
        bytes.seek(middle);
        bytes.write(value ^ 1);
      }
    }
  }
}
