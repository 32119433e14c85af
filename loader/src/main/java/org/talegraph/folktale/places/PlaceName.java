package org.talegraph.folktale.places;

import java.util.Arrays;
import java.util.List;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.table.Row;

/** A place as the archive writes it, and what is known of it in English. Any part may be empty. */
record PlaceName(String original, String english, String region, String country) {

  static PlaceName of(Row row) {
    return new PlaceName(
        Cells.oneLine(row.get("place_original")),
        Cells.oneLine(row.get("place_english")),
        Cells.oneLine(row.get("region_english")),
        Cells.oneLine(row.get("country_english")));
  }

  static PlaceName untranslated(String original) {
    return new PlaceName(original, "", "", "");
  }

  String name() {
    return Cells.first(original, english);
  }

  /** A county that a border now cuts lies in "Russia &amp; Estonia". */
  List<String> countries() {
    return Arrays.stream(country.split("&", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** This place, with its gaps filled from the other. */
  PlaceName or(PlaceName other) {
    return new PlaceName(
        original,
        Cells.first(english, other.english),
        Cells.first(region, other.region),
        Cells.first(country, other.country));
  }

  /** Where nothing says otherwise, a village lies where its parish does, if that is one country. */
  PlaceName within(PlaceName parish) {
    boolean located = !region.isEmpty() || !country.isEmpty();
    return located || parish.countries().size() > 1
        ? this
        : new PlaceName(original, english, parish.region, parish.country);
  }
}
