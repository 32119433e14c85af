package org.talegraph.folktale.places;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.table.Row;

/**
 * A place as the archive writes it, and what is known of it. Any part may be empty.
 *
 * @param id its key in the places table, if a row cites it by that
 */
record PlaceName(String id, String original, String english, Area region, Area country) {
  static final PlaceName NONE = new PlaceName("", "", "", Area.NONE, Area.NONE);

  /** The name of a region or a country, with its tag. */
  record Area(String name, String language) {
    static final Area NONE = new Area("", "");

    /** From the column in English, or else from the one in the archive's words. */
    static Area of(Row row, String column, UnaryOperator<String> text, UnaryOperator<String> cell) {
      String english = cell.apply(column + "_english");
      return english.isEmpty()
          ? new Area(text.apply(column), "")
          : new Area(english, row.isMapped(column + "_english") ? "" : "en");
    }

    Area or(Area other) {
      return name.isEmpty() ? other : this;
    }
  }

  String name() {
    return Cells.first(original, english);
  }

  /** A county that a border now cuts lies in "Russia &amp; Estonia". */
  List<Area> countries() {
    return Arrays.stream(country.name().split("&", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .map(name -> new Area(name, country.language()))
        .toList();
  }

  /** This place, with its gaps filled from the other. */
  PlaceName or(PlaceName other) {
    return new PlaceName(
        id,
        original,
        Cells.first(english, other.english),
        region.or(other.region),
        country.or(other.country));
  }

  /** Where nothing says otherwise, a village lies where its parish does, if that is one country. */
  PlaceName within(PlaceName parish) {
    boolean located = !region.name().isEmpty() || !country.name().isEmpty();
    return located || parish.countries().size() > 1
        ? this
        : new PlaceName(id, original, english, parish.region, parish.country);
  }
}
