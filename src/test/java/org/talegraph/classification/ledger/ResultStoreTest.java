package org.talegraph.classification.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.ServerProcess;
import org.talegraph.TestServer;
import org.talegraph.classification.Reviewer;
import org.talegraph.classification.run.Classifier;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Run;
import org.talegraph.config.Configuration;
import org.talegraph.store.Restore;
import org.talegraph.store.Store;

class ResultStoreTest {
  @TempDir Path folder;

  private static Entity addOne(Graph graph, String name) {
    return new Entity(graph, NodeFactory.createURI("urn:example:" + name)).a(Classifier.RUN);
  }

  /** TDB2's files are sparse, and Java can tell only their length. */
  private static long bytesOnDisk(Path files) throws IOException {
    Process du = new ProcessBuilder("du", "-sk", files.toString()).start();
    try (BufferedReader lines = du.inputReader()) {
      return 1024 * Long.parseLong(lines.readLine().replaceFirst("\\s.*", ""));
    }
  }

  @Test
  void acknowledgedWritesSurviveAKillAmidWrites() throws Exception {
    Path store = folder.resolve("store");
    List<String> acknowledged = new CopyOnWriteArrayList<>();
    try (ServerProcess server =
        new ServerProcess(List.of(), "sample", "--store", store.toString())) {
      Reviewer admin = new Reviewer(server, Client.CURATOR);
      CountDownLatch some = new CountDownLatch(5);
      CompletableFuture<Void> writer =
          CompletableFuture.runAsync(
              () -> {
                while (true) {
                  acknowledged.add(admin.run("tale_" + acknowledged.size()));
                  some.countDown();
                }
              });
      assertThat(some.await(2, TimeUnit.MINUTES)).isTrue();
      server.kill();
      assertThatThrownBy(writer::join).hasRootCauseInstanceOf(IOException.class);
    }

    try (Store reopened = Store.open(store, Configuration.packed());
        ResultStore results = new ResultStore(reopened)) {
      assertThat(acknowledged)
          .allMatch(id -> results.read(graph -> Run.find(graph, id).isPresent()));
    }
  }

  /** Without compaction, this many would already take more. */
  @Test
  void fourHundredSingleWritesStayUnder200Megabytes() throws IOException {
    assertDiskStaysSmall(400);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "CI", matches = "true", disabledReason = "Takes a minute")
  void twoThousandSingleWritesStayUnder200Megabytes() throws IOException {
    assertDiskStaysSmall(2000);
  }

  private static void assertDiskStaysSmall(int writes) throws IOException {
    try (TestServer server = TestServer.serving(TestServer.SAMPLE)) {
      Reviewer rita = new Reviewer(server, server.reviewer());
      long largest = 0;
      for (int i = 0; i < writes; i++) {
        rita.run("tale_" + i);
        if (i % 10 == 9) {
          largest =
              Math.max(largest, bytesOnDisk(server.store().folder().resolve("classifications")));
        }
      }

      assertThat(largest).isLessThan(200_000_000);
      assertThat(server.get("/classifications").json().path("total").asInt()).isEqualTo(writes);
    }
  }

  @Test
  void runsOutliveRestartsAndComeBackFromABackup() throws IOException {
    String id;
    try (TestServer server = TestServer.serving(TestServer.SAMPLE)) {
      Reviewer rita = new Reviewer(server, server.reviewer());
      assertThat(server.get("/classifications").json().path("total").asInt()).isZero();
      assertThat(server.store().folder().resolve("classifications")).doesNotExist();
      id = rita.run("kept");
      server.restart();
      assertThat(rita.review(id, Map.of("finalATU", "2")).status()).isEqualTo(201);
      Files.write(folder.resolve("backup.zip"), server.asCurator("GET", "/admin/backup").bytes());
    }

    Restore.into(folder.resolve("restored"), folder.resolve("backup.zip"));

    try (Store replica = Store.openReadOnly(folder.resolve("restored"), Configuration.packed());
        ResultStore results = new ResultStore(replica)) {
      int reviews = results.read(graph -> Run.find(graph, id).orElseThrow().reviews().size());
      assertThat(reviews).isEqualTo(1);
      assertThatThrownBy(() -> results.write(graph -> addOne(graph, "late")))
          .hasMessageContaining("read-only replica");
    }
  }

  @Test
  void journalCutOffByAKillDoesNotKeepTheStoreShut() throws IOException {
    try (Store store = Store.open(folder, Configuration.packed())) {
      try (ResultStore results = new ResultStore(store)) {
        results.write(graph -> addOne(graph, "first"));
      }
      Files.write(
          folder.resolve("classifications/Data-0001/journal.jrnl"), new byte[] {0, 0, 0, 24, 1});

      try (ResultStore results = new ResultStore(store)) {
        results.write(graph -> addOne(graph, "second"));
        int size = results.read(Graph::size);
        assertThat(size).isEqualTo(2);
      }
    }
  }
}
