package org.talegraph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.talegraph.config.Packed;
import org.talegraph.disk.Disk;

/** The packed sample and a store for it, in a temporary folder. */
final class Sample implements AutoCloseable {
  private final Path folder;

  Sample() throws IOException {
    folder = Files.createTempDirectory("talegraph-");
    Path packed = Packed.path("talegraph/sample").orElseThrow().toRealPath();
    try (Stream<Path> paths = Files.walk(packed)) {
      for (Path path : paths.toList()) {
        Files.copy(path, release().resolve(packed.relativize(path).toString()));
      }
    }
  }

  /** Whether a folder has the packed sample's index. */
  static boolean isUnchanged(Path folder) throws IOException {
    Path index = folder.resolve("index.csv");
    return Files.isRegularFile(index)
        && Files.mismatch(index, Packed.path("talegraph/sample/index.csv").orElseThrow()) < 0;
  }

  Path release() {
    return folder.resolve("sample");
  }

  Path store() {
    return folder.resolve("store");
  }

  @Override
  public void close() {
    Disk.remove(folder);
  }
}
