package org.talegraph.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.engine.binding.Binding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client;
import org.talegraph.Releases;
import org.talegraph.ServerProcess;
import org.talegraph.SmallDisk;
import org.talegraph.TestServer;
import org.talegraph.classification.Reviewer;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Seal;
import org.talegraph.engine.Stored;
import org.talegraph.finding.Finding;
import org.talegraph.guard.Result;
import org.talegraph.release.Report;
import org.talegraph.sparql.QueryRunner;
import org.talegraph.sparql.Question;
import org.talegraph.store.Lease;
import org.talegraph.store.Restore;
import org.talegraph.store.Store;
import org.talegraph.store.StoreCheck;
import org.talegraph.triples.TripleIndex;

class StoredFormatsTest {
  private static final String LARGE = "1-large.zip.gz";
  private static final String TOKEN_IN_LARGE = "tg_4qnOLfRmdrn_efqNJs21_Owqhxb2sVjITXLv6I-ACes";

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aStoreOfEveryReleasedFormatOpensWhole(int format) throws IOException {
    Restore.into(temp.resolve("store"), backup(format + ".zip.gz"));
    try (TestServer client = TestServer.over(temp.resolve("store"))) {
      assertThat(client.sparql(Releases.COUNT).json().at("/results/bindings/0/n/value").asInt())
          .isEqualTo(3);
      assertThat(
              client.get("/search?q=" + Client.encode("бочка")).json().at("/items/0/id").asText())
          .isEqualTo("tale_1");
      assertThat(client.get("/search?decade=1930").json().get("total").asInt()).isEqualTo(3);
      assertThat(client.get("/queries/top-narrators?format=csv").text()).contains("Lukina,2");
      assertThat(client.get("/releases/first/dump.ttl").text()).contains("о морозе");
      assertThat(client.get("/releases/first/diff/second").json().get("added")).hasSize(1);
      assertThat(client.get("/classifications/kept").text()).contains("Invented review");
      assertThat(client.asCurator("GET", "/admin/audit").json().get("events")).hasSize(4);
    }
  }

  @Test
  void aMigrationThatIsKilledBeginsAgain() throws Exception {
    Path store = unpacked(temp.resolve("store"));
    List<String> command = new ArrayList<>(ServerProcess.talegraph(List.of()));
    command.addAll(List.of("verify", "--store", store.toString()));
    Process migration = new ProcessBuilder(command).start();
    while (migration.isAlive()
        && !Files.exists(store.resolve("releases/1-closed").resolve(Seal.FILE))) {
      Thread.sleep(2);
    }
    migration.destroyForcibly().waitFor();
    assertThat(store.resolve("store.json")).content().contains("1");
    assertLargeIsWhole(store);
  }

  @Test
  void aMigrationOnAFullDiskLeavesTheStoreAsItWas() throws IOException {
    try (SmallDisk disk = SmallDisk.at(temp.resolve("disk"))) {
      Path store = unpacked(disk.root().resolve("store"));
      disk.fill();
      assertThatThrownBy(() -> Store.open(store, Configuration.packed()))
          .hasMessageContainingAll("was not upgraded", "disk");
      assertThat(store.resolve("store.json")).content().contains("1");
      disk.free();
      assertLargeIsWhole(store);
    }
  }

  @Test
  void aReleaseOfFormatOneIsRebuiltWithItsDumpsUnchanged() throws IOException {
    Path store = unpacked(temp.resolve("store"));
    Store.open(store, Configuration.packed()).close();
    Stream.of("tdb", "index", "records", "dump.ttl.gz", "dump.jsonld.gz")
        .forEach(part -> Disk.remove(store.resolve("releases/3-current").resolve(part)));
    assertLargeIsWhole(store);
  }

  @Test
  void aReleaseWithoutTheEnginesFileAnswersTheSameBeforeAndAfterItGetsOne() throws IOException {
    Path store = unpacked(temp.resolve("store"));
    String query = "SELECT ?p (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?p ORDER BY ?p";
    Function<Store, List<String>> answer =
        opened -> {
          try (Lease lease = opened.lease();
              QueryRunner runner =
                  new QueryRunner(Configuration.packed(), release -> Optional.empty())) {
            return runner.run(
                Question.of(lease.release(), () -> QueryFactory.create(query)),
                result ->
                    Stored.rows(((Result.Rows) result).rows()).stream()
                        .map(Binding::toString)
                        .toList());
          }
        };
    try (Store opened = Store.open(store, Configuration.packed())) {
      List<String> before = answer.apply(opened);
      assertThat(store.resolve("releases/3-current").resolve(TripleIndex.FILE)).doesNotExist();

      assertThat(
              TalegraphServer.publisher(opened, Configuration.packed()).repairs().repairAll("test"))
          .isEmpty();

      try (Lease lease = opened.lease()) {
        assertThat(lease.release().triples()).isPresent();
      }
      assertThat(answer.apply(opened)).isNotEmpty().isEqualTo(before);
      assertThat(StoreCheck.of(opened.layout())).isEmpty();
    }
  }

  private void assertLargeIsWhole(Path store) throws IOException {
    try (TestServer server = TestServer.over(store);
        ZipFile original = new ZipFile(backup(LARGE).toFile())) {
      List<? extends ZipEntry> dumps =
          original.stream().filter(entry -> entry.getName().contains("/dump.")).toList();
      assertThat(dumps).hasSize(9);
      for (ZipEntry dump : dumps) {
        assertThat(store.resolve(dump.getName()))
            .hasBinaryContent(original.getInputStream(dump).readAllBytes());
      }
      JsonNode releases = server.asCurator("GET", "/releases").json().get("releases");
      assertThat(releases.findValuesAsText("status"))
          .containsExactly("staged", "current", "withdrawn", "restricted");
      assertThat(releases.at("/1/hash").asText())
          .isEqualTo("f4340c4a4328a1fb5dd578b66c024a38b3c86c54570e2162b6721d169a29e82d");
      assertThat(server.get("/search?decade=1930").json().get("total").asInt()).isEqualTo(250);
      assertThat(server.sparql(Releases.COUNT).json().at("/results/bindings/0/n/value").asInt())
          .isEqualTo(1500);
      Reviewer rita = new Reviewer(server, TOKEN_IN_LARGE);
      assertThat(rita.select("?result rft:finalExpertNote ?x"))
          .hasSize(40)
          .contains("Invented review 40");
      assertThat(rita.review(rita.run("tale_41"), Map.of("finalATU", "2")).status()).isEqualTo(201);
      Report next =
          server.load(
              Releases.folder(
                  temp,
                  "next",
                  """
                  tale_id,rights_status,narrator
                  tale_10,restricted_anon,Устинья Жбанкина
                  tale_7,open,
                  """));
      assertThat(next.findings()).extracting(Finding::code).contains("rights-lifted");
      assertThat(server.get("/releases/next/dump.nt").text()).contains("anon-3b09f2c423fc");
      assertThat(StoreCheck.of(server.store().layout())).isEmpty();
    }
  }

  /** The store as the released server left it, which a restore would migrate. */
  private Path unpacked(Path store) throws IOException {
    try (ZipFile zip = new ZipFile(backup(LARGE).toFile())) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Files.createDirectories(store.resolve(entry.getName()).getParent());
        Files.copy(zip.getInputStream(entry), store.resolve(entry.getName()));
      }
    }
    return store;
  }

  private Path backup(String name) throws IOException {
    Path backup = temp.resolve("backup.zip");
    try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/formats/" + name))) {
      Files.copy(in, backup, StandardCopyOption.REPLACE_EXISTING);
    }
    return backup;
  }
}
