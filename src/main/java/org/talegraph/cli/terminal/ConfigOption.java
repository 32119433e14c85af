package org.talegraph.cli.terminal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import picocli.CommandLine.Option;

/** {@code --config}. */
public final class ConfigOption {
  @Option(
      names = "--config",
      paramLabel = "DIR",
      description =
          "Your own fuseki-config/, knowledge/, queries/ and shapes/, laid over the packed ones.")
  @Nullable Path folder;

  public Configuration configuration() {
    if (folder == null) {
      return Configuration.packed();
    }
    Configuration configuration = Configuration.overlaidWith(folder);
    Logging.useSettingsIn(folder);
    return configuration;
  }
}
