package org.talegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.talegraph.disk.Disk;

/**
 * A file system of its own, which a test can really fill. The test is skipped where none can be
 * mounted.
 */
public record SmallDisk(Path root) implements AutoCloseable {
  public static SmallDisk at(Path folder) throws IOException {
    Files.createDirectories(folder);
    assumeTrue(
        run("mount", "-t", "tmpfs", "-o", "size=900m", "tmpfs", folder.toString()),
        "Mounting a tmpfs needs root");
    return new SmallDisk(folder);
  }

  public void fill() {
    run("dd", "if=/dev/zero", "of=" + root.resolve("ballast"), "bs=1M");
    assertThat(root.toFile().getUsableSpace()).isZero();
  }

  public void free() throws IOException {
    Files.delete(root.resolve("ballast"));
  }

  /** Lazily, since TDB2's files stay mapped until they are collected. */
  @Override
  public void close() {
    Disk.list(root).forEach(Disk::remove);
    run("umount", "-l", root.toString());
  }

  private static boolean run(String... command) {
    try {
      return new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException noSuchCommand) {
      return false;
    }
  }
}
