package org.talegraph.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.talegraph.admin.Curator.recordings;
import static org.talegraph.admin.Curator.upload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client.Reply;
import org.talegraph.Releases;
import org.talegraph.Slow;
import org.talegraph.TestServer;
import org.talegraph.disk.Disk;

@Timeout(600)
class SwitchingTest {
  private static final int ROUNDS = 50;
  private static final int CLIENTS = 4;
  private static final Map<String, Integer> SIZES = Map.of("one", 3, "two", 8);

  @TempDir Path temp;

  @Test
  void eachAnswerThroughFiftySwitchesIsWhollyFromTheReleaseThatItNames() throws Exception {
    AtomicBoolean switching = new AtomicBoolean(true);
    Semaphore answers = new Semaphore(0);
    try (TestServer server =
            TestServer.serving(
                Releases.folder(temp, "one", Releases.index(3)),
                Releases.folder(temp, "two", Releases.index(8)));
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS)) {
      Callable<Set<String>> client =
          () -> {
            Set<String> seen = new HashSet<>();
            for (int n = 0; switching.get(); n++) {
              // Every other query is new to the cache, so both ways of answering are tried.
              Reply reply =
                  server.sparql(Releases.COUNT + (n % 2 == 0 ? "" : " LIMIT " + System.nanoTime()));
              Reply search = server.get("/search");
              assertThat(recordings(reply)).isEqualTo(SIZES.get(reply.header("Talegraph-Release")));
              assertThat(search.json().get("total").asInt())
                  .isEqualTo(SIZES.get(search.header("Talegraph-Release")));
              seen.add(reply.header("Talegraph-Release"));
              answers.release();
            }
            return seen;
          };
      List<Future<Set<String>>> running = new ArrayList<>();
      for (int i = 0; i < CLIENTS; i++) {
        running.add(clients.submit(client));
      }
      try {
        for (int round = 0; round < ROUNDS; round++) {
          String id = round % 2 == 0 ? "one" : "two";
          assertThat(server.asCurator("POST", "/admin/releases/" + id + "/activate").status())
              .isEqualTo(200);
          answers.drainPermits();
          assertThat(answers.tryAcquire(2 * CLIENTS, 1, TimeUnit.MINUTES)).isTrue();
        }
      } finally {
        switching.set(false);
      }
      for (Future<Set<String>> each : running) {
        assertThat(each.get()).containsExactlyInAnyOrder("one", "two");
      }
    }
  }

  @Test
  @Slow
  void fiftyRoundsOfLoadAndWithdrawLeaveDiskOpenFilesAndMapsWhereTheyBegan() throws Exception {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "needs Linux's /proc");
    try (TestServer server = TestServer.serving()) {
      Path store = server.store().folder().toRealPath();
      publishAndRead(server, 0);
      long disk = FileUtils.sizeOfDirectory(store.toFile());
      long files = openFiles(store);
      long maps = mappedFiles(store);
      assertThat(List.of(files, maps)).allMatch(count -> count > 0);

      for (int round = 1; round <= ROUNDS; round++) {
        publishAndRead(server, round);
        assertThat(server.asCurator("DELETE", "/admin/releases/r" + (round - 1)).status())
            .isEqualTo(204);
      }

      // A collected buffer is unmapped by another thread, a moment later.
      for (int wait = 0; wait < 100 && mappedFiles(store) > maps; wait++) {
        Thread.sleep(50);
      }
      assertThat(FileUtils.sizeOfDirectory(store.toFile())).isLessThan(disk + 100_000);
      assertThat(openFiles(store)).isLessThanOrEqualTo(files);
      assertThat(mappedFiles(store)).isLessThanOrEqualTo(maps);
    }
  }

  private static void publishAndRead(TestServer server, int round) {
    assertThat(upload(server, "?wait=true", Releases.zip("r" + round, 3)).status()).isEqualTo(201);
    assertThat(recordings(server)).isEqualTo(3);
    assertThat(server.get("/search?q=invented").json().get("total").asInt()).isEqualTo(3);
  }

  private static long openFiles(Path store) {
    return Disk.list(Path.of("/proc/self/fd")).stream()
        .filter(descriptor -> pointsInto(descriptor, store))
        .count();
  }

  private static boolean pointsInto(Path descriptor, Path store) {
    try {
      return Files.readSymbolicLink(descriptor).startsWith(store);
    } catch (IOException closedMeanwhile) {
      return false;
    }
  }

  private static long mappedFiles(Path store) throws IOException {
    return Files.readAllLines(Path.of("/proc/self/maps")).stream()
        .filter(line -> line.contains(store.toString()))
        .count();
  }
}
