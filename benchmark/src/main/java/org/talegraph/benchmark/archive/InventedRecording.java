package org.talegraph.benchmark.archive;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;

/** One invented row of the index. It depends on the seed and its number, never on other rows. */
final class InventedRecording {
  static final List<String> COLUMNS =
      List.of(
          "tale_id",
          "collection",
          "volume_no",
          "source_ref",
          "digital_carrier",
          "rights_status",
          "narrator",
          "collector_1",
          "collector_2",
          "recording_parish",
          "recording_place",
          "recorded_date_start",
          "content_description",
          "genre_1",
          "subgenre",
          "type_code_1",
          "type_code_2");
  private static final List<String> SUBGENRES =
      List.of("imemuinasjutt", "loomamuinasjutt", "novellmuinasjutt", "naljand");
  private static final int MEDIAN_SUMMARY_WORDS = 35;
  private static final int TRANSCRIPT_WORDS = 600;

  private final Catalogue catalogue;
  private final SplittableRandom random;
  private final int row;
  private final int rows;
  private final int volume;
  private final int type;
  private final boolean restricted;

  InventedRecording(Catalogue catalogue, long seed, int row, int rows) {
    this.catalogue = catalogue;
    this.row = row;
    this.rows = rows;
    random = new SplittableRandom(seed * 1_000_000_007L + row).split();
    volume = (int) ((long) row * catalogue.volumes / rows) % catalogue.volumes;
    type = catalogue.types.draw(random, row, rows);
    // Rows with an even number stay complete, as they carry the one use of each rare value.
    restricted = row % 2 == 1 && chance(20);
  }

  /** Padded, so that Talegraph's natural order and SPARQL's order of strings are the same. */
  String id() {
    return String.format(Locale.ROOT, "recording_%07d", row + 1);
  }

  /** The cells under {@link #COLUMNS}; a corrected row has one more sentence in its summary. */
  List<String> cells(boolean corrected) {
    int place = catalogue.places.draw(random, row, rows);
    boolean placed = !gap(3);
    boolean typed = !gap(10);
    int year = chance(60) ? random.nextInt(1925, 1942) : random.nextInt(1880, 1995);
    int words = (int) Math.min(600, MEDIAN_SUMMARY_WORDS * Math.exp(random.nextGaussian(0, 0.8)));
    String collection = catalogue.collection(volume);
    String number = Integer.toString(catalogue.volumeNumber(volume));
    return List.of(
        id(),
        collection,
        number,
        collection.toUpperCase(Locale.ROOT) + " " + number + " (" + (row + 1) + ")",
        chance(10) ? "transcript_only" : "scan_only",
        restricted ? "restricted_anon" : "open",
        gap(3) ? "" : narrator(),
        collector(catalogue.collectors.draw(random, row, rows)),
        chance(18) ? collector(catalogue.collectors.draw(random)) : "",
        placed ? catalogue.parish(place) : "",
        placed ? catalogue.place(place) : "",
        gap(2) ? "" : date(year),
        InventedWords.prose(random, type, Math.max(1, words)) + (corrected ? " Исправлено." : ""),
        "muinasjutt",
        SUBGENRES.get(type % SUBGENRES.size()),
        typed ? catalogue.code(type) : "",
        typed ? secondType() : "");
  }

  Optional<String> transcript() {
    return !restricted && chance(2)
        ? Optional.of(InventedWords.prose(random, type, TRANSCRIPT_WORDS))
        : Optional.empty();
  }

  private String narrator() {
    int number = catalogue.narrators.draw(random, row, rows);
    String name =
        restricted ? pseudonym("nar", number % 500) : "Nimi: " + catalogue.narrator(number);
    return chance(70) ? name + ", Vanus/Sünniaasta: " + random.nextInt(10, 90) + " л." : name;
  }

  private String collector(int number) {
    return restricted ? pseudonym("col", number % 50) : catalogue.collector(number);
  }

  private static String pseudonym(String role, int number) {
    return String.format(Locale.ROOT, "%s%03d", role, number + 1);
  }

  private String date(int year) {
    LocalDate day = LocalDate.ofYearDay(year, random.nextInt(1, 366));
    if (chance(35)) {
      return Integer.toString(year);
    }
    return chance(15) ? YearMonth.from(day).toString() : day.toString();
  }

  private String secondType() {
    int second = catalogue.types.draw(random);
    if (second == type || !chance(22)) {
      return "";
    }
    return (chance(15) ? "SUS " : "") + catalogue.code(second);
  }

  private boolean gap(int percent) {
    return row % 2 == 1 && chance(2 * percent);
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
