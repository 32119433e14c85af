package org.talegraph.index;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talegraph.finding.TalegraphException;

/** An area in degrees. Where west is greater than east, it crosses the 180th meridian. */
public record Box(double west, double south, double east, double north) {
  private static final Pattern DECIMAL =
      Pattern.compile("\\s*[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?\\s*");

  /** Reads {@code W,S,E,N}. */
  public static Box parse(String text) {
    double[] edges = Stream.of(text.split(",", -1)).mapToDouble(Box::degrees).toArray();
    if (edges.length != 4
        || !isOnEarth(edges[1], edges[0])
        || !isOnEarth(edges[3], edges[2])
        || edges[1] > edges[3]) {
      throw TalegraphException.invalid(
          ("The parameter bbox is west,south,east,north in degrees, such as 21.5,57.5,28.2,59.7, not \"%s\"."
                  + " Longitudes run from -180 to 180, and latitudes from -90 to 90, the southern first.")
              .formatted(text));
    }
    return new Box(edges[0], edges[1], edges[2], edges[3]);
  }

  /** Not a number if the text is none. */
  static double degrees(String text) {
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  static boolean isOnEarth(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  }

  boolean holds(double latitude, double longitude) {
    return south <= latitude
        && latitude <= north
        && (west <= east
            ? west <= longitude && longitude <= east
            : west <= longitude || longitude <= east);
  }
}
