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
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.Releases;
import org.talegraph.ServerProcess;
import org.talegraph.Slow;
import org.talegraph.SmallDisk;
import org.talegraph.TestServer;
import org.talegraph.classification.Reviewer;
import org.talegraph.classification.run.Classifier;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Run;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Seal;
import org.talegraph.journal.JournaledGraph;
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
  @Slow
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

  @Test
  void aFullDiskRefusesAReviewAndTheNextSucceedsOnceThereIsSpace() throws IOException {
    try (SmallDisk disk = SmallDisk.at(folder.resolve("disk"));
        TestServer server = TestServer.over(disk.root().resolve("store"))) {
      server.load(Releases.folder(folder, "one", Releases.index(2)));
      Reviewer admin = new Reviewer(server, Client.CURATOR);
      String id = admin.run("tale_1");
      disk.fill();
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThat(admin.review(id, Map.of("finalATU", "2")).toString())
            .startsWith("507")
            .contains("disk");
      }
      assertThat(server.get("/classifications/" + id).status()).isEqualTo(200);
      assertThat(server.asCurator("GET", "/metrics").text()).contains("status=\"507\"");
      disk.free();
      assertThat(admin.review(id, Map.of("finalATU", "480")).status()).isEqualTo(201);
      server.restart();
      assertThat(server.get("/classifications/" + id).json().get("reviews")).hasSize(1);
    }
  }

  @Test
  void aDiskThatFillsInTheMiddleOfAWriteLosesNothingAndHoldsNoLock() throws IOException {
    try (SmallDisk disk = SmallDisk.at(folder.resolve("disk"));
        JournaledGraph graph = new JournaledGraph(disk.root().resolve("graph"))) {
      graph.write(data -> addOne(data, "before"));
      assertThatThrownBy(
              () ->
                  graph.write(
                      data -> {
                        disk.fill();
                        IntStream.range(0, 2000).forEach(number -> addOne(data, "lost" + number));
                        return data;
                      }))
          .hasMessageContaining("disk");
      disk.free();
      graph.write(data -> addOne(data, "after"));
      assertThat(graph.<Integer>read(Graph::size)).isEqualTo(2);
    }
  }

  @Test
  void theDatabaseOfAnotherJenaIsBuiltAgainFromTheLog() throws IOException {
    try (JournaledGraph graph = new JournaledGraph(folder)) {
      graph.write(data -> addOne(data, "kept"));
    }
    Files.writeString(
        folder.resolve("Data-0001/nodes-data.obj"), "what another version would write");
    new Seal(Map.of("jena", "0"), Map.of(), Seal.sumsOf(folder, name -> !name.equals(Seal.FILE)))
        .write(folder);
    try (JournaledGraph graph = new JournaledGraph(folder)) {
      assertThat(graph.<String>read(Graph::toString)).contains("kept");
    }
  }

  @Test
  void aDatabaseThatIsCutWhileItIsOpenIsNotSealedAsSound() throws IOException {
    try (JournaledGraph graph = new JournaledGraph(folder)) {
      graph.write(data -> addOne(data, "kept"));
      Files.writeString(folder.resolve("Data-0001/nodes-data.obj"), "cut");
    }
    try (JournaledGraph graph = new JournaledGraph(folder)) {
      assertThat(graph.<String>read(Graph::toString)).contains("kept");
    }
  }
}
