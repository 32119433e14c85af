package org.talegraph.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
  @TempDir Path folder;
  private int refusals = 2;

  @Test
  void fileThatIsStillMappedIsDeletedOnALaterTry() throws IOException {
    Path file = Files.createFile(folder.resolve("nodes.dat"));

    Disk.delete(file, this::deleteAsWindowsDoes, 3);

    assertThat(file).doesNotExist();
  }

  @Test
  void fileThatStaysMappedIsReported() throws IOException {
    Path file = Files.createFile(folder.resolve("nodes.dat"));

    assertThatThrownBy(() -> Disk.delete(file, this::deleteAsWindowsDoes, 2))
        .hasMessageContaining("nodes.dat");
  }

  private void deleteAsWindowsDoes(Path file) throws IOException {
    if (refusals-- > 0) {
      throw new AccessDeniedException(file.toString());
    }
    Files.delete(file);
  }
}
