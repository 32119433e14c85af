package org.talegraph.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.Releases;
import org.talegraph.TestServer;

/** The sub-path of docs/deploying.md, with its lines taken from that page. */
class SubPathTest {
  @Test
  void theRecordingOfAnyIdHasItsPage(@TempDir Path folder) throws Exception {
    Nginx.assumeInstalled();
    String lines =
        StringUtils.substringBetween(
            Files.readString(Path.of("docs/deploying.md")), "```nginx\n", "```");
    List<String> ids = List.of("ERA II 1/3", "plain", "a//b", "a/../b", "50% ä?#;+", "a\\b");
    Path release =
        Releases.folder(
            folder,
            "slash",
            ids.stream()
                .map(id -> id + ",open\n")
                .collect(Collectors.joining("", "tale_id,rights_status\n", "")));

    try (TestServer server = TestServer.serving(release);
        Nginx nginx =
            new Nginx(
                folder,
                server.url().getPort(),
                server.url().getPort(),
                shipped ->
                    shipped
                        .replace("Prefix \"\"", "Prefix /tales")
                        .replace("location / {", lines + "location / {"))) {
      JsonNode hits = nginx.get("/tales/search?size=9").json().get("items");
      assertThat(hits).hasSameSizeAs(ids);
      for (JsonNode hit : hits) {
        Client.Reply page =
            nginx.get(
                "/tales/rdf/"
                    + URI.create(hit.get("iri").asText())
                        .toASCIIString()
                        .replace("https://example.org/t/", ""),
                "Accept",
                "text/html");
        assertThat(page.status()).as(hit.get("id").asText()).isEqualTo(200);
        assertThat(page.text()).contains("href=\"/tales/");
      }
    }
  }
}
