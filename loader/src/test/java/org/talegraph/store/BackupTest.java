package org.talegraph.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.output.ProxyOutputStream;
import org.junit.jupiter.api.Test;
import org.talegraph.Releases;

class BackupTest extends StoreCase {
  @Test
  void aBackupHoldsTheStateAtItsStartWhateverHappensMeanwhile() throws IOException {
    publish("one", 3);
    publish("two", 4);
    Catalog atStart = store.catalog();
    Path file = temp.resolve("backup.zip");
    try (OutputStream out =
        new ProxyOutputStream(Files.newOutputStream(file)) {
          @Override
          protected void beforeWrite(int length) {
            if (store.catalog().equals(atStart)) {
              publish("three", 5);
              store.withdraw(ONE, "ann");
            }
          }
        }) {
      Backup.write(store, List.of(), out);
    }

    Restore.into(temp.resolve("copy"), file);
    try (Store copy = Store.open(temp.resolve("copy"), CONFIGURATION);
        Lease one = copy.lease(ONE)) {
      assertThat(copy.catalog()).isEqualTo(atStart);
      assertThat(copy.layout().secret()).isEqualTo(store.layout().secret());
      assertThat(recordings(copy)).isEqualTo(4);
      assertThat(recordings(one)).isEqualTo(3);
    }
    assertThat(root.resolve("releases/1-one")).doesNotExist();
  }

  @Test
  void aDamagedBackupRestoresNothing() throws IOException {
    publish("one", 3);
    Path file = temp.resolve("backup.zip");
    Backup.save(store, file);
    byte[] whole = Files.readAllBytes(file);
    byte[] flipped = whole.clone();
    flipped[new String(whole, StandardCharsets.ISO_8859_1).indexOf("dump.nt.gz") + 100] ^= 1;

    for (byte[] damaged : List.of(Arrays.copyOf(whole, whole.length / 2), flipped)) {
      Files.write(file, damaged);
      assertThatThrownBy(() -> Restore.into(temp.resolve("copy"), file))
          .hasMessageContaining("damaged");
      assertThat(temp.resolve("copy")).doesNotExist();
    }
  }

  @Test
  void aBackupOfANewerFormatIsRefusedByName() throws IOException {
    Path file =
        Files.write(temp.resolve("b.zip"), Releases.zip(Map.of("store.json", "{\"format\":7}")));
    assertThatThrownBy(() -> Restore.into(temp.resolve("copy"), file))
        .hasMessageContaining("format version 7");
  }

  @Test
  void anEntryCannotLeaveTheStore() throws IOException {
    Map<String, String> entries = Map.of("store.json", "{\"format\":1}", "../../outside", "x");
    Path file = Files.write(temp.resolve("b.zip"), Releases.zip(entries));
    assertThatThrownBy(() -> Restore.into(temp.resolve("copy"), file))
        .hasMessageContaining("outside the store");
    assertThat(temp.resolve("outside")).doesNotExist();
  }

  @Test
  void aRestoreNeverOverwritesAStore() {
    Backup.save(store, temp.resolve("backup.zip"));
    assertThatThrownBy(() -> Restore.into(root, temp.resolve("backup.zip")))
        .hasMessageContaining("not empty");
  }
}
