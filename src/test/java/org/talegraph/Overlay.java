package org.talegraph;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.talegraph.config.Configuration;

/** A user's {@code --config} folder. */
public final class Overlay {
  public static final String LIMITS = "fuseki-config/query-limits.properties";

  private Overlay() {}

  /** Writes the texts to their paths below {@code folder}, and lays them over the packed files. */
  public static Configuration of(Path folder, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return Configuration.overlaidWith(folder);
  }
}
