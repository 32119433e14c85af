package org.talegraph.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.talegraph.Client.Reply;
import org.talegraph.Overlay;
import org.talegraph.ServerProcess;

/** A real server with a 512 MB heap, which exits if it ever runs out of memory. */
@Isolated("It fills the heap, and measures the time of the process")
class SafeInPublicTest {
  private static final String CROSS = "?a ?b ?c . ?d ?e ?f . ?g ?h ?i";
  private static final String TENFOLD = "'.', '$0$0$0$0$0$0$0$0$0$0')";

  private static ServerProcess server;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    Overlay.of(folder.resolve("config"), Map.of(Overlay.LIMITS, "time = 1 min"));
    server =
        new ServerProcess(
            List.of("-Xmx512m", "-XX:+ExitOnOutOfMemoryError"),
            "sample",
            "--store=" + folder.resolve("store"),
            "--config=" + folder.resolve("config"));
  }

  @AfterAll
  static void stop() throws Exception {
    server.close();
  }

  @Test
  void ruinousQueriesAreStoppedWhileTheServerKeepsAnsweringAndThenItIdles() throws Exception {
    Map<String, String> limitsByQuery =
        Map.of(
            "SELECT * { %s } ORDER BY ?c ?f ?i".formatted(CROSS),
            "memory.",
            "SELECT (GROUP_CONCAT(STR(?c)) AS ?all) { %s }".formatted(CROSS),
            "value.length",
            "SELECT (%s'a'%s AS ?x) {}"
                .formatted("REPLACE(".repeat(12), (", " + TENFOLD).repeat(12)),
            "value.length",
            "ASK { FILTER %s1%s }".formatted("(".repeat(10_000), ")".repeat(10_000)),
            "query.nesting");
    try (ExecutorService clients = Executors.newCachedThreadPool()) {
      String backtracking = "ASK { FILTER REGEX('%s!', '(.*a){40}$') }".formatted("a".repeat(60));
      Future<Reply> regex = clients.submit(() -> post("/sparql?timeout=2", backtracking));
      for (Map.Entry<String, String> query : limitsByQuery.entrySet()) {
        assertStopped(clients.submit(() -> post("/sparql", query.getKey())), query.getValue());
      }
      assertStopped(regex, "time");
    }
    assertGoesIdle();
  }

  /**
   * ARQ, which answers a query with FROM, does not count the values that a DISTINCT aggregate
   * remembers.
   */
  @Test
  void memoryThatIsNotCountedStillCannotFillTheHeap() throws Exception {
    String query =
        "SELECT (COUNT(DISTINCT CONCAT(STRUUID(), '%s')) AS ?n) FROM <urn:x-arq:DefaultGraph> { %s }"
            .formatted("я".repeat(5000), CROSS);
    try (ExecutorService clients = Executors.newCachedThreadPool()) {
      assertStopped(clients.submit(() -> post("/sparql", query)), "memory.total");
      assertStopped(
          clients.submit(() -> post("/sparql", query.replaceFirst("FROM <.*?>", ""))), "memory.");
    }
    assertThat(server.sparql("ASK { ?s ?p ?o }").json().get("boolean").asBoolean()).isTrue();
  }

  private static void assertStopped(Future<Reply> query, String limit) throws Exception {
    do {
      assertThat(server.get("/health").status()).isEqualTo(200);
      assertThat(server.get("/search?type=707").json().get("total").asInt()).isEqualTo(6);
      Thread.sleep(50);
    } while (!query.isDone());
    assertThat(query.get().status()).isIn(400, 422, 503);
    assertThat(query.get().text()).contains("(Limit: " + limit);
  }

  /** A thread that went on working would take far more than this in every interval. */
  private static void assertGoesIdle() throws InterruptedException {
    Duration nearlyNothing = Duration.ofMillis(20);
    Duration used;
    int intervals = 0;
    do {
      Duration before = cpuTime();
      Thread.sleep(500);
      used = cpuTime().minus(before);
    } while (used.compareTo(nearlyNothing) > 0 && ++intervals < 20);
    assertThat(used).isLessThanOrEqualTo(nearlyNothing);
  }

  private static Duration cpuTime() {
    return server.process().info().totalCpuDuration().orElseThrow();
  }

  private static Reply post(String path, String query) {
    return server.post(path, "application/sparql-query", query);
  }
}
