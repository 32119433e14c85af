package org.talegraph.cli.terminal;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.core.joran.spi.JoranException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.finding.TalegraphException;

/** Points Logback at {@code fuseki-config/logback.xml}. */
public final class Logging {
  private static final String FILE = "fuseki-config/logback.xml";

  /** Held here because java.util.logging forgets the level of a logger that nobody holds. */
  private static final Logger LUCENE = Logger.getLogger("org.apache.lucene");

  private Logging() {}

  /** Must run before the first logger is made. */
  public static void usePackedSettings() {
    System.getProperties().putIfAbsent("logback.configurationFile", "talegraph/" + FILE);
    // Lucene would advise on vector search, which Talegraph does not use.
    LUCENE.setLevel(Level.SEVERE);
  }

  /** Switches to the user's own file, if the configuration folder has one. */
  static void useSettingsIn(Path folder) {
    Path file = folder.resolve(FILE);
    if (Files.isRegularFile(file)
        && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
      context.reset();
      JoranConfigurator configurator = new JoranConfigurator();
      configurator.setContext(context);
      try {
        configurator.doConfigure(file.toFile());
      } catch (JoranException e) {
        throw TalegraphException.failed("Cannot read " + file, e);
      }
    }
  }
}
