package org.talegraph.site;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.config.Settings;
import org.talegraph.finding.TalegraphException;

/**
 * The tile server that an operator has named in place of the bundled basemap.
 *
 * @param origin what the Content-Security-Policy must allow
 */
public record MapTiles(String template, String origin, String credit) {
  private static final Pattern TEMPLATE =
      Pattern.compile(
          "(?=.*\\{z})(?=.*\\{x})(?=.*\\{-?y})(https?://(?:\\{s}\\.)?[\\w.-]+(?::[0-9]+)?)/\\S*");

  static Optional<MapTiles> of(Settings settings) {
    String template = settings.text("map.tiles");
    if (template.isEmpty()) {
      return Optional.empty();
    }
    Matcher address = TEMPLATE.matcher(template);
    if (!address.matches()) {
      throw TalegraphException.invalid(
          "fuseki-config/server.properties: map.tiles must be an address such as https://tiles.example.org/{z}/{x}/{y}.png.");
    }
    return Optional.of(
        new MapTiles(template, address.group(1).replace("{s}", "*"), settings.text("map.credit")));
  }
}
