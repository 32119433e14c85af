package org.talegraph.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses among offers by an {@code Accept} or {@code Accept-Encoding} header (RFC 9110, 12.5). */
final class Negotiation {
  private record Range(String name, double quality) {
    /** 3 for the offer itself, 2 for its family, 1 for anything and 0 for no match. */
    int closeness(String offer) {
      if (name.equals(offer)) {
        return 3;
      }
      if (name.equals("*/*") || name.equals("*")) {
        return 1;
      }
      return name.endsWith("/*") && offer.startsWith(name.substring(0, name.length() - 1)) ? 2 : 0;
    }
  }

  private Negotiation() {}

  /** The best offer: by quality, then one that the header names, then the earliest. */
  static Optional<String> choose(@Nullable String header, List<String> offers) {
    if (header == null || header.isBlank()) {
      return offers.stream().findFirst();
    }
    List<Range> ranges = ranges(header);
    String best = null;
    double bestQuality = 0;
    int bestCloseness = 0;
    for (String offer : offers) {
      String name = offer.split(";", 2)[0].strip();
      double quality = 0;
      int closeness = 0;
      for (Range range : ranges) {
        if (range.closeness(name) > closeness) {
          closeness = range.closeness(name);
          quality = range.quality();
        }
      }
      if (quality > bestQuality
          || (quality > 0 && quality == bestQuality && closeness > bestCloseness)) {
        best = offer;
        bestQuality = quality;
        bestCloseness = closeness;
      }
    }
    return Optional.ofNullable(best);
  }

  private static List<Range> ranges(String header) {
    List<Range> ranges = new ArrayList<>();
    for (String item : header.toLowerCase(Locale.ROOT).split(",", -1)) {
      String[] parts = item.split(";", -1);
      double quality = 1;
      for (int i = 1; i < parts.length; i++) {
        String parameter = parts[i].strip();
        if (parameter.startsWith("q=")) {
          quality = quality(parameter.substring(2));
        }
      }
      ranges.add(new Range(parts[0].strip(), quality));
    }
    return ranges;
  }

  private static double quality(String text) {
    try {
      return Math.clamp(Double.parseDouble(text), 0, 1);
    } catch (NumberFormatException unreadable) {
      return 0;
    }
  }
}
