package org.talegraph.folktale.places;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.table.Row;

/** The places table. The index cites a place of it by its name, or by its id. */
final class Gazetteer {
  /** What the table says of one place. */
  record Listed(PlaceName name, String parish, Optional<Coordinates> point) {
    Listed or(Listed other) {
      return new Listed(
          name.or(other.name), Cells.first(parish, other.parish), point.or(() -> other.point));
    }
  }

  private final Map<String, Listed> byName = new HashMap<>();
  private final Map<String, Listed> byId = new HashMap<>();

  Gazetteer(List<Row> rows, Lexicon lexicon, Findings findings) {
    Set<String> namesakes = new HashSet<>();
    for (Row row : rows) {
      UnaryOperator<String> text = column -> Cells.oneLine(row.get(column));
      UnaryOperator<String> name =
          column -> lexicon.isName(text.apply(column)) ? text.apply(column) : "";
      Listed place =
          new Listed(
              new PlaceName(
                  row.get("place_id"),
                  name.apply("place_original"),
                  text.apply("place_english"),
                  PlaceName.Area.of(row, "region", name, text),
                  PlaceName.Area.of(row, "country", name, text)),
              name.apply("place_parish"),
              Coordinates.of(row, findings));
      String key = key(text.apply("place_original"));
      if (place.name().id().isEmpty()) {
        add(byName, key, place, row, findings);
      } else {
        add(byId, place.name().id(), place, row, findings);
        Listed earlier = key.isEmpty() ? null : byName.putIfAbsent(key, place);
        if (earlier != null && !earlier.name().id().equals(place.name().id())) {
          namesakes.add(key);
        }
      }
    }
    byName.keySet().removeAll(namesakes);
  }

  Optional<Listed> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  Optional<Listed> named(String name) {
    return byName.isEmpty() ? Optional.empty() : Optional.ofNullable(byName.get(key(name)));
  }

  Optional<Listed> find(PlaceName place) {
    return place.id().isEmpty() ? named(place.original()) : withId(place.id());
  }

  /** Whether the cell looks like an id that the table should have, and lacks. */
  boolean lacksId(String cell) {
    return !byId.isEmpty()
        && !byId.containsKey(cell)
        && named(cell).isEmpty()
        && !cell.contains(" ")
        && cell.chars().anyMatch(Character::isDigit);
  }

  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static void add(
      Map<String, Listed> places, String key, Listed place, Row row, Findings findings) {
    Listed known = places.getOrDefault(key, place);
    if (!known.or(place).equals(place.or(known))) {
      String message = "An earlier row says something else of this place, and stands. Keep one.";
      findings.add(row.at("place_original", Finding.warning("conflicting-place", message)));
    }
    if (!key.isEmpty()) {
      places.put(key, known.or(place));
    }
  }
}
