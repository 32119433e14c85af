package org.talegraph.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.Releases;
import org.talegraph.ServerProcess;
import org.talegraph.TestServer;
import org.talegraph.access.Role;
import org.talegraph.store.Restore;

/** The site's settings and people, and how a curator's browser is let in. */
class OwnSiteTest {
  private static final byte[] GIF = "GIF89a invented".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void nameAndLogoAreInABackup() throws IOException {
    Path backup = folder.resolve("backup.zip");
    try (TestServer server = TestServer.serving()) {
      server.asCurator("PUT", "/admin/site", "{\"name\": \"Lake & Hill\", \"language\": \"et\"}");
      server.asCurator("PUT", "/admin/site/logo", "image/gif", GIF);
      Files.write(backup, server.asCurator("GET", "/admin/backup").bytes());
    }
    Path store = folder.resolve("store");
    Restore.into(store, backup);
    try (TestServer restored = TestServer.over(store)) {
      assertThat(restored.get("/app/releases").text())
          .contains("<title>Väljaanded · Lake &amp; Hill</title>");
      assertThat(restored.get("/app/logo").bytes()).isEqualTo(GIF);
    }
  }

  @Test
  void whatCannotBeUsedIsRefusedByName() {
    try (TestServer server = TestServer.serving()) {
      assertThat(
              server
                  .asCurator("PUT", "/admin/site/logo", "image/png", "<svg/>".getBytes(UTF_8))
                  .toString())
          .startsWith("415")
          .contains("PNG");
      assertThat(server.asCurator("PUT", "/admin/site", "{\"language\": \"xx\"}").toString())
          .startsWith("400")
          .contains("de, en, et, ru");
      assertThat(
              server
                  .asCurator("POST", "/admin/tokens", "{\"name\": \"x\", \"role\": \"king\"}")
                  .toString())
          .startsWith("400")
          .contains("role");
    }
  }

  @Test
  void welcomeLinkWorksOnceAndTheLastCuratorStays() throws Exception {
    try (ServerProcess server = ServerProcess.fresh(folder)) {
      String code =
          "{\"code\": \"%s\"}"
              .formatted(StringUtils.substringBetween(server.log(), "#welcome=", "\n"));
      assertThat(
              server.post("/admin/welcome", "application/json", "{\"code\": \"guess\"}").status())
          .isEqualTo(403);
      String[] first = {
        "Authorization",
        "Bearer "
            + server.post("/admin/welcome", "application/json", code).json().get("token").asText()
      };
      assertThat(server.post("/admin/welcome", "application/json", code).status()).isEqualTo(403);

      assertThat(server.send("DELETE", "/admin/tokens/curator", new byte[0], first).status())
          .isEqualTo(409);
      server.post(
          "/admin/tokens",
          "application/json",
          "{\"name\": \"Maria\", \"role\": \"curator\"}",
          first);
      assertThat(server.send("DELETE", "/admin/tokens/curator", new byte[0], first).status())
          .isEqualTo(204);
      assertThat(server.get("/admin/session", first).status()).isEqualTo(401);
    }
  }

  @Test
  void passOnlyReadsAStagedReleaseAndEndsWithItsToken() {
    try (TestServer server = TestServer.serving()) {
      Curator.upload(server, "?wait=true&activate=false", Releases.zip("staged", 2));
      String token = server.server().tokens().add("maria", Role.CURATOR);
      String cookie =
          server
              .send("POST", "/admin/pass", new byte[0], "Authorization", "Bearer " + token)
              .header("Set-Cookie");
      String[] pass = {"Cookie", StringUtils.substringBefore(cookie, ';')};

      Client.Reply found = server.get("/search?release=staged", pass);
      assertThat(found.json().get("total").asInt()).isEqualTo(2);
      assertThat(found.header("Cache-Control")).contains("private");
      assertThat(server.get("/search?release=staged").status()).isEqualTo(404);
      assertThat(server.get("/admin/backup", pass).status()).isEqualTo(401);
      assertThat(server.send("POST", "/admin/releases/staged/activate", new byte[0], pass).status())
          .isEqualTo(401);
      server.asCurator("DELETE", "/admin/tokens/maria");
      assertThat(server.get("/search?release=staged", pass).status()).isEqualTo(404);
    }
  }
}
