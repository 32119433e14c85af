package org.talegraph.guard.limit;

import java.time.Duration;
import org.talegraph.config.Configuration;
import org.talegraph.config.Settings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;

/** The settings of {@code fuseki-config/query-limits.properties}; sizes are in bytes. */
public record QueryLimits(
    Duration time,
    long querySize,
    int nesting,
    int patterns,
    long resultSize,
    long spoolSize,
    long queryMemory,
    long totalMemory,
    int valueLength,
    int operandLength,
    int running,
    int waiting,
    Duration waitingTime) {

  public static QueryLimits of(Configuration configuration) {
    Settings settings = configuration.settings("query-limits");
    if (settings.count("running") == 0) {
      throw settings.unreadable("running", "at least 1");
    }
    return new QueryLimits(
        settings.duration("time"),
        settings.bytes("query.size"),
        settings.count("query.nesting"),
        settings.count("query.patterns"),
        settings.bytes("result.size"),
        settings.bytes("result.spool"),
        memory(settings, "memory.query"),
        memory(settings, "memory.total"),
        settings.count("value.length"),
        settings.count("operand.length"),
        settings.count("running"),
        settings.count("waiting"),
        settings.duration("waiting.time"));
  }

  /** The error for passing a limit. It ends with the setting's name, for whoever may raise it. */
  public static TalegraphException exceeded(Kind kind, String setting, String message) {
    return new TalegraphException(kind, "%s (Limit: %s)".formatted(message, setting));
  }

  /** A size as the settings file writes it. */
  public static String describe(long bytes) {
    if (bytes >= 1 << 20) {
      return (bytes >> 20) + " MB";
    }
    return bytes >= 1 << 10 ? (bytes >> 10) + " KB" : bytes + " bytes";
  }

  static String describe(Duration time) {
    return time.toMillisPart() == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms";
  }

  private static long memory(Settings settings, String key) {
    String text = settings.text(key);
    if (!text.endsWith("%")) {
      return settings.bytes(key);
    }
    if (!text.matches("[1-9]\\d? ?%")) {
      throw settings.unreadable(key, "a share of the heap from 1% to 99%, or a size");
    }
    return Runtime.getRuntime().maxMemory() / 100 * Integer.parseInt(text.replace("%", "").strip());
  }
}
