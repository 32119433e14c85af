package org.talegraph.config;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.finding.TalegraphException;

/** One settings file. A value that does not parse is an error that names the file and the key. */
public final class Settings {
  private static final Pattern QUANTITY = Pattern.compile("(\\d{1,9})\\s*([A-Za-z]*)");
  private static final Map<String, Long> BYTES =
      Map.of("", 1L, "KB", 1L << 10, "MB", 1L << 20, "GB", 1L << 30);
  private static final Map<String, Long> MILLISECONDS =
      Map.of("ms", 1L, "s", 1000L, "min", 60_000L);

  private final String file;
  private final Properties values;

  Settings(String file, Properties values) {
    this.file = file;
    this.values = values;
  }

  public String text(String key) {
    String value = values.getProperty(key);
    if (value == null) {
      throw new IllegalArgumentException(file + " has no setting " + key);
    }
    return value.strip();
  }

  /** A whole number that is not negative. */
  public int count(String key) {
    return (int) quantity(key, Map.of("", 1L), "a whole number");
  }

  /** A size such as {@code 64 MB}. */
  public long bytes(String key) {
    return quantity(key, BYTES, "a size such as 512 KB, 64 MB or 2 GB");
  }

  /** A time such as {@code 30 s}. */
  public Duration duration(String key) {
    return Duration.ofMillis(quantity(key, MILLISECONDS, "a time such as 500 ms, 30 s or 2 min"));
  }

  public BigDecimal decimal(String key) {
    try {
      return new BigDecimal(text(key));
    } catch (NumberFormatException e) {
      throw unreadable(key, "a number such as 0.5");
    }
  }

  public boolean flag(String key) {
    return switch (text(key)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw unreadable(key, "true or false");
    };
  }

  /** The error for a value of {@code key} that is not what was {@code expected}. */
  public TalegraphException unreadable(String key, String expected) {
    return TalegraphException.invalid(
        "%s, %s: \"%s\" must be %s.".formatted(file, key, text(key), expected));
  }

  private long quantity(String key, Map<String, Long> units, String expected) {
    Matcher matcher = QUANTITY.matcher(text(key));
    Long unit = matcher.matches() ? units.get(matcher.group(2)) : null;
    if (unit == null) {
      throw unreadable(key, expected);
    }
    return Long.parseLong(matcher.group(1)) * unit;
  }
}
