package org.talegraph.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Client;
import org.talegraph.Releases;
import org.talegraph.config.Configuration;
import org.talegraph.store.Restore;
import org.talegraph.store.Store;

class StoredFormatsTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(ints = {1})
  void aStoreOfEveryReleasedFormatOpensWhole(int format) throws IOException {
    Path backup = temp.resolve("backup.zip");
    try (InputStream in =
        new GZIPInputStream(getClass().getResourceAsStream("/formats/" + format + ".zip.gz"))) {
      Files.copy(in, backup);
    }
    Restore.into(temp.resolve("store"), backup);
    Configuration configuration = Configuration.packed();
    ServerOptions options =
        new ServerOptions(
            configuration, "127.0.0.1", 0, Optional.empty(), Optional.of(Client.CURATOR));

    try (Store store = Store.open(temp.resolve("store"), configuration);
        TalegraphServer server = new TalegraphServer(store, options)) {
      Client client =
          new Client() {
            @Override
            public URI url() {
              return server.url();
            }
          };
      assertThat(client.sparql(Releases.COUNT).json().at("/results/bindings/0/n/value").asInt())
          .isEqualTo(3);
      assertThat(
              client.get("/search?q=" + Client.encode("бочка")).json().at("/items/0/id").asText())
          .isEqualTo("tale_1");
      assertThat(client.get("/search?decade=1930").json().get("total").asInt()).isEqualTo(3);
      assertThat(client.get("/queries/top-narrators?format=csv").text()).contains("Lukina,2");
      assertThat(client.get("/releases/first/dump.ttl").text()).contains("о морозе");
      assertThat(client.get("/releases/first/diff/second").json().get("added")).hasSize(1);
      assertThat(client.get("/classifications/kept").text()).contains("Invented review");
      assertThat(client.asCurator("GET", "/admin/audit").json().get("events")).hasSize(4);
    }
  }
}
