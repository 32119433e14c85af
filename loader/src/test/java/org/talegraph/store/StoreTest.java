package org.talegraph.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.talegraph.disk.Fault;
import org.talegraph.source.ReleaseId;

class StoreTest extends StoreCase {
  @Test
  void aWithdrawnReleaseKeepsItsFilesUntilItsLastReaderIsDone() {
    publish("one", 3);
    Path files;
    try (Lease reader = store.lease()) {
      files = reader.release().folderWith("");
      publish("two", 4);
      store.withdraw(ONE, "ann");
      assertThatThrownBy(() -> store.lease(ONE)).hasMessageContaining("withdrawn");
      assertThat(recordings(reader)).isEqualTo(3);
    }
    assertThat(files).doesNotExist();
  }

  @Test
  void theCurrentReleaseCannotBeWithdrawn() {
    publish("one", 3);
    assertThatThrownBy(() -> store.withdraw(ONE, "ann")).hasMessageContaining("current");
    assertThat(recordings(store)).isEqualTo(3);
  }

  @Test
  void theAuditLogKeepsWhoDidWhatAcrossARestart() {
    publish("one", 1);
    publish("two", 2);
    store.activate(ONE, false, "bob");
    store.withdraw(TWO, "bob");
    reopen();
    assertThat(store.catalog().audit())
        .map(event -> event.actor() + " " + event.action() + " " + event.release())
        .containsExactly(
            "ann load one",
            "ann activate one",
            "ann load two",
            "ann activate two",
            "bob rollback one",
            "bob withdraw two");
  }

  @Test
  void onlyABoundedNumberOfReleasesStayOpenAndTheOthersOpenOnDemand() {
    int bound = CONFIGURATION.settings("server").count("releases.open");
    for (int n = 1; n <= bound + 2; n++) {
      publish("r" + n, n);
    }
    for (int step = 0; step < 2 * (bound + 2); step++) {
      int n = step % (bound + 2) + 1;
      try (Lease lease = store.lease(new ReleaseId("r" + n))) {
        assertThat(recordings(lease)).isEqualTo(n);
      }
      assertThat(store.openReleases()).isLessThanOrEqualTo(bound);
    }
  }

  @Test
  void aStartRemovesWhatACrashLeftBehind() throws IOException {
    publish("one", 3);
    Path staged = Files.writeString(store.newStagingFolder().resolve("upload.csv"), "x");
    Path unlisted = Files.createDirectory(root.resolve("releases/3-two"));
    reopen();
    assertThat(staged).doesNotExist();
    assertThat(unlisted).doesNotExist();
    assertThat(recordings(store)).isEqualTo(3);
  }

  @Test
  void aLostCatalogueIsAnErrorAndCostsNoRelease() throws IOException {
    publish("one", 3);
    store.close();
    Files.delete(root.resolve("catalog.json"));
    assertThatThrownBy(this::open)
        .hasMessageContaining("damaged")
        .hasMessageContaining("catalog.json");
    assertThat(root.resolve("releases/1-one/release.json")).exists();
  }

  @Test
  void aStoreOfANewerFormatIsRefusedByName() throws IOException {
    store.close();
    Files.writeString(root.resolve("store.json"), "{\"format\": 99, \"more\": true}");
    assertThatThrownBy(this::open).hasMessageContaining("format version 99");
  }

  @Test
  void aStoreInUseIsRefused() {
    assertThatThrownBy(() -> Store.open(root, CONFIGURATION)).hasMessageContaining("in use");
  }

  @Test
  void aFolderWithOtherFilesIsNotMadeAStore() throws IOException {
    Path documents = Files.createDirectory(temp.resolve("documents"));
    Files.writeString(documents.resolve("thesis.txt"), "mine");
    assertThatThrownBy(() -> Store.open(documents, CONFIGURATION)).hasMessageContaining("neither");
    assertThat(documents.toFile().list()).containsExactly("thesis.txt");
  }

  @Test
  void aReplicaRefusesChanges() {
    publish("one", 1);
    publish("two", 2);
    store.close();
    store = Store.openReadOnly(root, CONFIGURATION);
    assertThatThrownBy(() -> store.activate(ONE, false, "ann")).hasMessageContaining("read-only");
    assertThatThrownBy(() -> store.withdraw(ONE, "ann")).hasMessageContaining("read-only");
    assertThatThrownBy(() -> publish("three", 3)).hasMessageContaining("read-only");
    assertThat(recordings(store)).isEqualTo(2);
  }

  @Test
  void aChangedSecretOrCatalogueIsNeverUsed() throws IOException {
    publish("one", 3);
    Files.write(root.resolve("secret"), new byte[32]);
    assertThat(StoreCheck.of(store.layout())).extracting(Fault::file).containsExactly("secret");
    assertThatThrownBy(() -> publish("two", 4))
        .hasMessageContaining("secret is missing or damaged");
    Files.writeString(
        root.resolve("catalog.json"),
        Files.readString(root.resolve("catalog.json")).replaceFirst("published", "publishex"));
    assertThatThrownBy(store.layout()::catalog)
        .hasMessageContaining("catalog.json has the wrong checksum");
  }
}
