package org.talegraph.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.Client.Reply;
import org.talegraph.ServerProcess;
import org.talegraph.TestServer;
import org.talegraph.store.Restore;

/** deploy/nginx.conf in front of a primary and a replica that was restored from its backup. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReplicasTest {
  private static final String COUNT =
      "SELECT (COUNT(*) AS ?n) { ?s a <https://eugeniavd.github.io/magic_tagger/rdf/ontology#TaleRecording> }";
  private static final int CLIENTS = 4;
  private static final int MOST_READS = 20_000;

  @TempDir static Path folder;
  private static TestServer primary;
  private static ServerProcess replica;
  private static Nginx nginx;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    Nginx.assumeInstalled();
    primary = TestServer.serving(TestServer.SAMPLE);
    Path backup = folder.resolve("backup.zip");
    Files.write(backup, primary.asCurator("GET", "/admin/backup").bytes());
    Path store = folder.resolve("replica");
    Restore.into(store, backup);
    replica = new ServerProcess(List.of(), "--store", store.toString(), "--read-only");
    nginx = new Nginx(folder, primary.url().getPort(), replica.url().getPort());
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable server : new AutoCloseable[] {nginx, replica, primary}) {
      if (server != null) {
        server.close();
      }
    }
  }

  @Test
  void anonymousReadsAreSpreadOverBothServers() {
    assertThat(serversOf(() -> nginx.get("/search")))
        .containsOnly(address(primary), address(replica));
    assertThat(serversOf(ReplicasTest::postQuery)).containsOnly(address(primary), address(replica));
  }

  @Test
  void writesReviewsAndTokensGoToThePrimary() {
    String activate = "/admin/releases/sample/activate";

    assertThat(replica.asCurator("POST", activate).status()).isEqualTo(403);
    assertThat(serversOf(() -> nginx.asCurator("POST", activate))).containsOnly(address(primary));
    assertThat(serversOf(() -> nginx.asCurator("GET", "/search"))).containsOnly(address(primary));
    for (String path : List.of("/classifications", "/reviewed-types", "/oai?verb=Identify")) {
      assertThat(serversOf(() -> nginx.get(path))).containsOnly(address(primary));
    }
  }

  @Test
  void linksNameTheProxyWhateverAClientClaims() {
    Reply reply =
        nginx.get("/releases/sample", "Accept", "text/turtle", "X-Forwarded-Prefix", "/elsewhere");

    assertThat(reply.text()).contains(nginx.url("/releases/sample/dump.ttl").toString());
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void noReadFailsWhileTheReplicaStops() throws Exception {
    CountDownLatch underway = new CountDownLatch(100);
    List<Future<List<Reply>>> clients = new ArrayList<>();
    try (ExecutorService threads = Executors.newFixedThreadPool(CLIENTS)) {
      for (int i = 0; i < CLIENTS; i++) {
        clients.add(threads.submit(() -> readPastTheStop(underway)));
      }
      underway.await(1, TimeUnit.MINUTES);
      replica.process().destroy();
    }
    List<Reply> replies = new ArrayList<>();
    for (Future<List<Reply>> client : clients) {
      replies.addAll(client.get());
    }

    assertThat(replica.process().isAlive()).isFalse();
    assertThat(replies)
        .allSatisfy(
            reply -> {
              assertThat(reply.status()).as(reply.toString()).isEqualTo(200);
              assertThat(reply.json().at("/results/bindings/0/n/value").asInt()).isEqualTo(60);
            })
        .extracting(Nginx::serversTried)
        .contains(address(replica), address(replica) + ", " + address(primary));
  }

  private static List<Reply> readPastTheStop(CountDownLatch underway) {
    List<Reply> replies = new ArrayList<>();
    int afterwards = 0;
    while (afterwards < 20 && replies.size() < MOST_READS) {
      replies.add(replies.size() % 2 == 0 ? nginx.sparql(COUNT) : postQuery());
      underway.countDown();
      afterwards += replica.process().isAlive() ? 0 : 1;
    }
    return replies;
  }

  private static Reply postQuery() {
    return nginx.post(
        "/sparql", "application/sparql-query", COUNT, "Accept", "application/sparql-results+json");
  }

  private static List<String> serversOf(Supplier<Reply> request) {
    List<Reply> replies = Stream.generate(request).limit(6).toList();
    assertThat(replies).extracting(Reply::status).containsOnly(200);
    return replies.stream().map(Nginx::serversTried).toList();
  }

  private static String address(Client server) {
    return server.url().getAuthority();
  }
}
