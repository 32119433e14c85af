package org.talegraph.release;

import java.io.IOException;
import java.nio.file.Path;
import org.talegraph.mapping.MappedRelease;

/** Work that is done once, while a release is in memory, and kept in its folder. */
@FunctionalInterface
public interface Derivation {
  /** Runs beside other readers of the graph, which it must not change. */
  void write(MappedRelease release, Path releaseFolder) throws IOException;
}
