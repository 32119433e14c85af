package org.talegraph.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talegraph.Client.Reply;
import org.talegraph.Overlay;
import org.talegraph.TestServer;
import org.talegraph.config.Configuration;
import org.talegraph.config.Settings;

class ProxiesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "*, true",
    "127.0.0.1, true",
    "'::1, 127.0.0.0/8', true",
    "10.0.0.0/8, false",
    "'', false"
  })
  void onlyATrustedProxySaysWhereTheServerIs(String trusted, boolean believed) throws IOException {
    try (TestServer server = TestServer.serving(configured("proxies.trusted = " + trusted))) {
      Reply reply =
          server.get(
              "/robots.txt",
              "X-Forwarded-Host",
              "archive.example",
              "X-Forwarded-Proto",
              "https",
              "X-Forwarded-Prefix",
              "/tales");

      assertThat(reply.text())
          .contains(
              "Sitemap: "
                  + (believed ? "https://archive.example/tales/" : server.url())
                  + "sitemap.xml");
      assertThat(reply.header("Vary").contains("X-Forwarded-Host")).isEqualTo(!trusted.isEmpty());
    }
  }

  @Test
  void hostNameIsRefusedByTheSettingsName() throws IOException {
    Settings settings = configured("proxies.trusted = localhost").settings("server");

    assertThatThrownBy(() -> new Proxies(settings)).hasMessageContaining("proxies.trusted");
  }

  @Test
  void pageNamesEveryHeaderThatShapesItAlsoWhenItComesFromTheCache() throws IOException {
    try (TestServer server =
        TestServer.serving(configured("cors.origins = https://app.example"), TestServer.SAMPLE)) {
      for (String path :
          List.of(
              "/",
              "/app/types",
              "/app/types",
              "/rdf/TaleRecording/lake_1_3_1",
              "/rdf/TaleRecording/lake_1_3_1",
              "/nothing")) {
        assertThat(server.get(path, "Accept", "text/html").header("Vary").split(", ", -1))
            .as(path)
            .contains(
                "Accept",
                "Accept-Encoding",
                "Accept-Language",
                "Authorization",
                "Cookie",
                "Origin",
                "X-Forwarded-Prefix");
      }
    }
  }

  private Configuration configured(String setting) throws IOException {
    return Overlay.of(folder, Map.of("fuseki-config/server.properties", setting));
  }
}
