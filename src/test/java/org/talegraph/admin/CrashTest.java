package org.talegraph.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.admin.Curator.recordings;
import static org.talegraph.admin.Curator.upload;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.Client.Reply;
import org.talegraph.Releases;
import org.talegraph.ServerProcess;
import org.talegraph.disk.Disk;

/** Real server processes that are killed, stopped, or denied the disk. */
@DisabledOnOs(OS.WINDOWS)
class CrashTest {
  /** The full check is {@code -Dcrash.points=20}. */
  private static final int POINTS = Integer.getInteger("crash.points", 5);

  private static final List<String> MOMENTS =
      List.of("writing", "publishing", "rollback", "mapping", "writing");

  @TempDir Path temp;

  @Test
  void aKilledServerRestartsUnaidedWithTheOldReleaseOrTheNewWhole() throws Exception {
    Random random = new Random(4);
    Path store = temp.resolve("store");
    Map<String, Integer> sizes = new HashMap<>(Map.of("a", 10, "b", 20));
    ServerProcess server = start(store);
    try {
      upload(server, "?wait=true", Releases.zip("a", 10));
      upload(server, "?wait=true", Releases.zip("b", 20));
      String current = "b";
      for (int point = 0; point < POINTS; point++) {
        String moment = MOMENTS.get(point % MOMENTS.size());
        String next;
        if (moment.equals("rollback")) {
          next = current.equals("a") ? "b" : "a";
          Client client = server;
          var unused =
              CompletableFuture.runAsync(
                  () -> client.asCurator("POST", "/admin/releases/" + next + "/activate"));
        } else {
          next = "r" + point;
          sizes.put(next, 300 + point);
          awaitStage(server, upload(server, "", Releases.zip(next, sizes.get(next))), moment);
        }
        int window = moment.equals("writing") ? 900 : moment.equals("rollback") ? 300 : 40;
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(window)));
        server.close();

        server = start(store);
        String served = server.get("/releases").json().get("current").asText();
        System.out.printf(
            "Killed at %s: serving the %s release%n", moment, served.equals(next) ? "new" : "old");
        assertThat(served).isIn(current, next);
        assertWhole(server, served, sizes.get(served));
        assertThat(store.resolve("staging")).isEmptyDirectory();
        assertThat(Disk.list(store.resolve("releases")))
            .hasSize(server.get("/releases").json().get("releases").size());
        current = served;
      }
    } finally {
      server.close();
    }
  }

  @Test
  void aWriteThatTheSystemRefusesLeavesTheServedReleaseAndTheDiskAsTheyWere() throws Exception {
    Path store = temp.resolve("store");
    // No file may pass 9 MB, which the summaries of the second release do.
    List<String> limited = List.of("bash", "-c", "ulimit -f 9216 && exec \"$@\"", "bash");
    String large = Releases.index(1000).replace("Invented tale", "Invented tale ".repeat(900));
    try (ServerProcess server =
        new ServerProcess(limited, List.of(), "--store", store.toString())) {
      assertThat(upload(server, "?wait=true", Releases.zip("a", 10)).status()).isEqualTo(201);
      Map<String, String> before = Releases.state(store);

      Reply failed = upload(server, "?wait=true", Releases.zip(Releases.files("b", large)));

      assertThat(failed.status()).isEqualTo(500);
      assertThat(failed.text()).contains("Cannot write", "too large");
      assertThat(Releases.state(store)).isEqualTo(before);
      assertWhole(server, "a", 10);
      assertThat(upload(server, "?wait=true", Releases.zip("b", 20)).status()).isEqualTo(201);
    }
  }

  @Test
  void sigtermLetsARunningUploadFinishAndTheLogHoldsNoToken() throws Exception {
    Path store = temp.resolve("store");
    Path settings = Files.createDirectories(temp.resolve("config/fuseki-config"));
    Files.writeString(settings.resolve("server.properties"), "shutdown.wait = 2 min");
    String[] options = {"--store", store.toString(), "--config", settings.getParent().toString()};
    try (ServerProcess server = new ServerProcess(List.of(), options)) {
      server.get("/health?token=" + Client.CURATOR);
      CompletableFuture<Reply> uploading =
          CompletableFuture.supplyAsync(() -> upload(server, "?wait=true", Releases.zip("a", 10)));
      while (Disk.list(store.resolve("staging")).isEmpty() && !uploading.isDone()) {
        Thread.sleep(5);
      }
      server.process().destroy();

      assertThat(uploading.get().status()).isEqualTo(201);
      assertThat(server.process().waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(server.log())
          .contains("POST /admin/releases 201", "GET /health 200")
          .doesNotContain(Client.CURATOR, "Exception");
    }
  }

  private static ServerProcess start(Path store) throws Exception {
    return new ServerProcess(List.of(), "--store", store.toString());
  }

  private static void awaitStage(Client server, Reply queued, String stage)
      throws InterruptedException {
    List<String> stages =
        List.of("queued", "reading", "mapping", "validating", "writing", "publishing", "done");
    JsonNode job = queued.json();
    while (stages.indexOf(job.get("stage").asText()) < stages.indexOf(stage)) {
      Thread.sleep(2);
      job = server.asCurator("GET", queued.header("Location")).json();
    }
  }

  private static void assertWhole(Client server, String id, int size) {
    JsonNode release = server.get("/releases/" + id).json();
    assertThat(recordings(server)).isEqualTo(size);
    assertThat(server.get("/search").json().get("total").asInt()).isEqualTo(size);
    assertThat(recordings(server.sparql("SELECT (COUNT(*) AS ?n) { ?s ?p ?o }")))
        .isEqualTo(release.get("triples").asInt());
    assertThat(release.get("dumps")).hasSize(3);
    for (JsonNode dump : release.get("dumps")) {
      assertThat(DigestUtils.sha256Hex(server.get(dump.get("url").asText()).bytes()))
          .isEqualTo(dump.get("sha256").asText());
    }
  }
}
