package org.talegraph.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client.Reply;
import org.talegraph.Releases;
import org.talegraph.TestServer;

class DispatcherTest {
  private static final byte[] NOTHING = {};
  private static TestServer server;

  @BeforeAll
  static void start(@TempDir Path temp) {
    server = TestServer.serving(Releases.folder(temp, "one", Releases.index(3)));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void errorsAreProblemDocumentsThatNameTheRelease() {
    Reply missing = server.get("/nothing");
    Reply wrongMethod = server.send("PUT", "/releases", NOTHING);

    assertThat(missing.json().get("status").asInt()).isEqualTo(404);
    assertThat(missing.header("Content-Type")).startsWith("application/problem+json");
    assertThat(missing.header("Talegraph-Release")).isEqualTo("one");
    assertThat(missing.header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(wrongMethod.status()).isEqualTo(405);
    assertThat(wrongMethod.header("Allow")).contains("GET");
    assertThat(server.get("/releases", "Accept", "image/png").status()).isEqualTo(406);
  }

  @Test
  void aPreflightNeedsNoTokenAndOpensNoCuratorRoute() {
    String[] headers = {
      "Origin", "https://example.org", "Access-Control-Request-Headers", "authorization"
    };
    Reply open = server.send("OPTIONS", "/releases", NOTHING, headers);
    Reply closed = server.send("OPTIONS", "/admin/releases", NOTHING, headers);

    assertThat(open.status()).isEqualTo(204);
    assertThat(open.header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(open.header("Access-Control-Allow-Headers")).isEqualTo("authorization");
    assertThat(closed.header("Access-Control-Allow-Origin")).isNull();
  }

  @Test
  void anAnswerIsGzippedOnRequestAndNotSentTwice() throws IOException {
    Reply plain = server.get("/releases/one");
    Reply gzipped = server.get("/releases/one", "Accept-Encoding", "br, gzip");
    Reply again = server.get("/releases/one", "If-None-Match", plain.header("ETag"));

    assertThat(plain.header("Content-Encoding")).isNull();
    assertThat(new GZIPInputStream(new ByteArrayInputStream(gzipped.bytes())).readAllBytes())
        .isEqualTo(plain.bytes());
    assertThat(again.status()).isEqualTo(304);
    assertThat(server.get("/releases/one", "If-None-Match", "W/\"other\"").status()).isEqualTo(200);
    assertThat(server.send("HEAD", "/releases/one", NOTHING).header("ETag"))
        .isEqualTo(plain.header("ETag"));
  }

  @Test
  void linksNameTheAddressInFrontOfTheProxy() {
    Reply reply =
        server.get(
            "/releases/one",
            "X-Forwarded-Proto",
            "https",
            "X-Forwarded-Host",
            "archive.example",
            "X-Forwarded-Prefix",
            "/tales/");
    assertThat(reply.json().get("sparql").asText())
        .isEqualTo("https://archive.example/tales/releases/one/sparql");
    assertThat(server.get("/releases/one", "X-Forwarded-Prefix", "//other.example").text())
        .doesNotContain("other.example");
  }

  @Test
  void metricsCountRequestsByRoute() {
    server.get("/releases/one");
    assertThat(server.asCurator("GET", "/metrics").text())
        .contains(
            "talegraph_requests_seconds_count{method=\"GET\",route=\"/releases/{id}\",status=\"200\"}")
        .contains("talegraph_releases_open 1", "jvm_memory_used_bytes");
  }

  @Test
  void theCacheKeepsWithinItsBytes() {
    AnswerCache cache = new AnswerCache(100_000);
    for (int n = 0; n < 100; n++) {
      cache.keep("key " + n, Answer.of("text/plain", new byte[10_000]));
    }
    assertThat(cache.bytes()).isBetween(50_000L, 100_000L);
  }
}
