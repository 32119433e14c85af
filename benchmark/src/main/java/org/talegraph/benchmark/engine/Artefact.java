package org.talegraph.benchmark.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;

/**
 * A folder that is costly to make and is kept between runs. A stamp beside it, written last, says
 * what it was made from, so that an unfinished or outdated one is made again.
 */
record Artefact(Path folder, String madeFrom) {
  interface Maker<T> {
    T make(Path emptyFolder) throws IOException, InterruptedException;
  }

  /** Returns the folder, having made it only if need be. */
  Path get(Maker<?> maker) throws IOException, InterruptedException {
    if (!Files.exists(stamp()) || !Files.readString(stamp()).equals(madeFrom)) {
      remake(maker);
    }
    return folder;
  }

  <T> T remake(Maker<T> maker) throws IOException, InterruptedException {
    System.err.println("Making " + folder);
    Files.deleteIfExists(stamp());
    if (Files.exists(folder)) {
      PathUtils.deleteDirectory(folder, StandardDeleteOption.OVERRIDE_READ_ONLY);
    }
    T result = maker.make(Files.createDirectories(folder));
    Files.writeString(stamp(), madeFrom);
    return result;
  }

  private Path stamp() {
    return folder.resolveSibling(folder.getFileName() + ".stamp");
  }
}
