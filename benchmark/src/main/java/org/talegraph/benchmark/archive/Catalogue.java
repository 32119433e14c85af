package org.talegraph.benchmark.archive;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The types, people, places and volumes of an archive, in proportion to its recordings. */
final class Catalogue {
  static final List<String> COLLECTIONS = List.of("north", "south", "east", "west", "school");
  private static final List<String> GIVEN_NAMES =
      List.of("Анна", "Иван", "Мария", "Пётр", "Дарья", "Фёдор", "Ольга", "Семён");
  private static final int PLACES_IN_A_PARISH = 15;
  private static final int PARISHES_IN_A_REGION = 7;
  private static final int HIGHEST_TYPE = 2399;

  final Skew types;
  final Skew narrators;
  final Skew collectors;
  final Skew places;
  final int volumes;
  private final List<String> codes = new ArrayList<>();

  Catalogue(int recordings, long seed) {
    types = new Skew(Math.clamp(recordings / 50, 5, 2_000));
    narrators = new Skew(Math.max(5, recordings / 10));
    collectors = new Skew(Math.max(5, recordings / 100));
    places = new Skew(Math.max(5, recordings * 3 / 200));
    volumes = Math.max(COLLECTIONS.size(), recordings / 250);
    for (int number = 1; number <= HIGHEST_TYPE; number++) {
      codes.add(Integer.toString(number));
      if (number % 4 == 0) {
        codes.addAll(List.of(number + "A", number + "B", number + "A*"));
      }
    }
    Collections.shuffle(codes, new Random(seed));
    Collections.swap(codes, 0, codes.indexOf(InventedArchive.COMMONEST_TYPE));
  }

  String code(int type) {
    return codes.get(type);
  }

  String narrator(int number) {
    return person(number, "ов");
  }

  String collector(int number) {
    return person(number, "ин");
  }

  String place(int place) {
    return "д. " + InventedWords.name(place) + "ово";
  }

  String parish(int place) {
    return InventedWords.name(place / PLACES_IN_A_PARISH) + "ская волость";
  }

  /**
   * The rows of the table of places that name a place and, if it is the first there, its parish.
   */
  List<List<String>> translations(int place) {
    int parish = place / PLACES_IN_A_PARISH;
    String region = "Region " + (parish / PARISHES_IN_A_REGION + 1);
    // The villages lie on a grid, 40 to a row.
    String latitude = BigDecimal.valueOf(5750 + place / 40 * 5L % 3000, 2).toPlainString();
    String longitude = BigDecimal.valueOf(2200 + place % 40 * 15L, 2).toPlainString();
    List<String> village =
        List.of(place(place), "Village " + (place + 1), region, "Estonia", latitude, longitude);
    return place % PLACES_IN_A_PARISH == 0
        ? List.of(
            List.of(parish(place), "Parish " + (parish + 1), region, "Estonia", "", ""), village)
        : List.of(village);
  }

  String collection(int volume) {
    return COLLECTIONS.get(volume % COLLECTIONS.size());
  }

  int volumeNumber(int volume) {
    return volume / COLLECTIONS.size() + 1;
  }

  String volumeId(int volume) {
    return collection(volume) + "_" + volumeNumber(volume);
  }

  private static String person(int number, String suffix) {
    String given = GIVEN_NAMES.get(number % GIVEN_NAMES.size());
    return given + " " + InventedWords.name(number) + suffix + (number % 2 == 0 ? "а" : "");
  }
}
