package org.talegraph.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.Client.Reply;
import org.talegraph.Eventually;
import org.talegraph.Installed;
import org.talegraph.Overlay;
import org.talegraph.Releases;
import org.talegraph.ServerProcess;
import org.talegraph.Slow;
import org.talegraph.replica.S3Proxy;

/** nginx, a primary, two followers and a bucket, each a process, under a steady load of reads. */
@Slow
class FollowersTest {
  private static final Duration BOUND = Duration.ofSeconds(8);
  private static final String NAME = "Quillfeather";
  private static final String INDEX =
      "tale_id,rights_status,narrator\nt1,%s,Zenobia " + NAME + "\nt2,open,Ada Open\n%s";
  private static final List<String> READS = List.of("/search", "/data", "/queries/top-narrators");

  /** A read through nginx, and when it was sent. */
  private record Read(long sent, Reply reply) {}

  @TempDir Path folder;
  private final Map<String, Integer> ports = new HashMap<>();
  private final Map<String, ServerProcess> servers = new HashMap<>();
  private final Queue<Read> reads = new ConcurrentLinkedQueue<>();
  private final ScheduledExecutorService clients = Executors.newScheduledThreadPool(READS.size());
  private final List<Future<?>> readers = new ArrayList<>();
  private S3Proxy s3;
  private Nginx nginx;

  @BeforeEach
  void start() throws Exception {
    Nginx.assumeInstalled();
    s3 = new S3Proxy(folder);
    Overlay.of(
        folder.resolve("config"),
        Map.of(
            "fuseki-config/server.properties",
            "follow.interval = 250 ms\nfollow.bound = %s s".formatted(BOUND.toSeconds())));
    for (String name : List.of("primary", "first", "second")) {
      ports.put(name, Installed.freePort());
      start(name);
    }
    String replica = "server 127.0.0.1:3031 max_fails=0;";
    nginx =
        new Nginx(
            folder,
            ports.get("primary"),
            ports.get("first"),
            shipped ->
                shipped.replace(
                    replica, replica + replica.replace("3031", ports.get("second").toString())));
  }

  @AfterEach
  void stop() throws Exception {
    clients.close();
    for (AutoCloseable process :
        Stream.concat(Stream.of(nginx, s3), servers.values().stream())
            .filter(Objects::nonNull)
            .toList()) {
      process.close();
    }
  }

  @Test
  void noReadFailsWhileOneServerIsCurrentAndNoClosedNameOutlastsTheBound() throws Exception {
    publish("one", "open", "");
    awaitEverywhere("one");
    for (String path : READS) {
      readers.add(
          clients.scheduleWithFixedDelay(
              () -> reads.add(new Read(System.nanoTime(), nginx.get(path))),
              0,
              100,
              TimeUnit.MILLISECONDS));
    }

    servers.get("first").close();
    publish("two", "open", "t3,open,New Voice\n");
    start("first");
    awaitEverywhere("two");
    servers.get("second").close();
    start("second");
    servers.get("primary").close();
    awaitReadsAfter(System.nanoTime() + BOUND.toNanos());
    start("primary");

    s3.close();
    publish("three", "restricted_anon", "");
    long closed = System.nanoTime() + BOUND.toNanos();
    awaitReadsAfter(closed);
    assertThat(List.of("first", "second"))
        .allMatch(
            name ->
                servers.get(name).get("/health").status() == 503
                    && servers.get(name).get("/search").status() == 503);
    assertThat(servers.get("primary").get("/health").toString())
        .startsWith("200")
        .contains("behind");
    s3.start();
    awaitEverywhere("three");
    servers.get("primary").close();
    awaitReadsAfter(System.nanoTime());

    assertThat(readers).noneMatch(Future::isDone);
    assertThat(reads)
        .extracting(Read::reply)
        .allSatisfy(reply -> assertThat(reply.status()).as(reply::toString).isEqualTo(200));
    assertThat(reads)
        .anyMatch(read -> read.reply().text().contains(NAME))
        .noneMatch(read -> read.sent() > closed && read.reply().text().contains(NAME));
    Eventually.holds(
        () -> assertThat(s3.texts("mirror")).isNotEmpty().noneMatch(text -> text.contains(NAME)));
  }

  private void start(String name) throws Exception {
    Map<String, String> environment = new HashMap<>(s3.environment());
    environment.put("TALEGRAPH_ADMIN_TOKEN", Client.CURATOR);
    servers.put(
        name,
        new ServerProcess(
            List.of(),
            List.of("-XX:+UseSerialGC"),
            environment,
            "--port",
            ports.get(name).toString(),
            "--store",
            folder.resolve(name).toString(),
            "--config",
            folder.resolve("config").toString(),
            name.equals("primary") ? "--mirror" : "--follow",
            s3.address("mirror")));
  }

  private void publish(String id, String rights, String more) {
    Reply reply =
        nginx.asCurator(
            "POST",
            "/admin/releases?wait=true",
            "application/zip",
            Releases.zip(Releases.files(id, INDEX.formatted(rights, more))));
    assertThat(reply.status()).as(reply::text).isEqualTo(201);
  }

  private void awaitEverywhere(String release) {
    Eventually.holds(
        () ->
            assertThat(servers.values())
                .allSatisfy(
                    server ->
                        assertThat(server.get("/health").toString())
                            .startsWith("200")
                            .contains(release, "current")));
  }

  private void awaitReadsAfter(long time) {
    Eventually.holds(
        () ->
            assertThat(reads.stream().filter(read -> read.sent() > time).count())
                .isGreaterThan(20));
  }
}
