package org.talegraph.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.talegraph.Client.Reply;
import org.talegraph.TestServer;
import org.talegraph.store.StoreFolder;

class TokensTest {
  private final TestServer server = TestServer.serving();
  private final Tokens tokens = new Tokens(StoreFolder.at(server.store().folder()), null);

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void noTokenGets401AndTheWrongRole403() {
    Reply anonymous = server.get("/admin/audit");
    assertThat(anonymous.status()).isEqualTo(401);
    assertThat(anonymous.header("WWW-Authenticate")).startsWith("Bearer");
    assertThat(status("/admin/audit", "wrong")).isEqualTo(401);
    assertThat(status("/admin/audit", server.reviewer())).isEqualTo(403);
    assertThat(status("/metrics", server.reviewer())).isEqualTo(403);
    assertThat(status("/admin/session", server.reviewer())).isEqualTo(200);
  }

  @Test
  void addingAndRevokingTakeEffectWhileTheServerRuns() throws IOException {
    String token = tokens.add("Мария", Role.CURATOR);
    assertThat(status("/admin/audit", token)).isEqualTo(200);
    assertThat(Files.readString(server.store().layout().tokens())).doesNotContain(token);
    assertThatThrownBy(() -> tokens.add("Мария", Role.REVIEWER)).hasMessageContaining("exists");
    tokens.revoke("Мария");
    assertThat(status("/admin/audit", token)).isEqualTo(401);
  }

  @Test
  void theFirstTokenIsMadeOnceInAFileThatOnlyItsOwnerCanRead() throws IOException {
    Files.delete(server.store().layout().tokens());
    assertThat(new Tokens(server.store().layout(), "from the environment").createFirst()).isEmpty();

    Path file = tokens.createFirst().orElseThrow();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(status("/admin/audit", Files.readString(file).strip())).isEqualTo(200);
    tokens.revoke("curator");
    assertThat(tokens.createFirst()).isEmpty();
  }

  private int status(String path, String token) {
    return server.get(path, "Authorization", "Bearer " + token).status();
  }
}
