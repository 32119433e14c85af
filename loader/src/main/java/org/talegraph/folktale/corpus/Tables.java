package org.talegraph.folktale.corpus;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talegraph.source.ReleaseSource;
import org.talegraph.table.Row;
import org.talegraph.table.Table;
import org.talegraph.table.TableKind;

/** The tables of a folktale release, and the columns by which each kind is recognised. */
public record Tables(List<Table> all, List<TableKind> ofRules) {
  public static final List<String> COLLECTOR_COLUMNS = numbered("collector_", 9);
  public static final List<String> GENRE_COLUMNS = numbered("genre_", 9);
  public static final List<String> TYPE_COLUMNS = numbered("type_code_", 9);
  public static final List<String> MAPPING_COLUMNS =
      List.of("mapping_status", "mapping_relation", "mapping_date", "mapping_by");

  private static final String OTHER_INDEX_COLUMNS =
      """
      collection volume_no volume_id source_ref digital_carrier rights_status
      narrator narrator_name_raw narrator_label_en narrator_note_raw narrator_age
      narrator_birth_year narrator_person_id narrator_person_id_canon narrator_school
      narrator_origin_parish narrator_origin_place
      collectors_raw collectors_norm collector_person_ids collector_person_ids_str
      recording_place recording_parish recording_place_english recording_parish_english
      region_english country_english recorded_date_start recorded_date_end
      content_description content_description_clean subgenre folklore_category
      local_type local_type_scheme atu_codes gold_status
      title title_language transcript translation translation_language language public_note
      latitude longitude coordinates region country motifs keywords places_mentioned
      url media_url narrator_gender\
      """;

  private static final Set<String> PLACE_COLUMNS =
      Set.of(
          "place_id",
          "place_english",
          "place_parish",
          "region",
          "region_english",
          "country",
          "country_english",
          "latitude",
          "longitude",
          "coordinates");

  public static final TableKind INDEX =
      new TableKind("index", Set.of("tale_id"), indexColumns(), codeColumns());
  public static final TableKind TYPES =
      new TableKind(
          "types",
          Set.of("code", "title_en"),
          Set.of("desc_en", "scheme", "atu_code", "mapping_relation"));
  public static final TableKind MOTIFS =
      new TableKind("motifs", Set.of("motif", "title_en"), Set.of());
  public static final TableKind PLACES =
      new TableKind("places", Set.of("place_original"), PLACE_COLUMNS);

  /** A table of places that have ids and coordinates needs no names. */
  public static final TableKind POINTS =
      new TableKind("places with no names", Set.of("place_id"), PLACE_COLUMNS);

  public static final TableKind VOLUMES =
      new TableKind(
          "volumes",
          Set.of("volume_id"),
          Set.of("url", "kivike_url", "collection", "kivike_pid", "notes"));
  public static final TableKind COLLECTIONS =
      new TableKind("collections", Set.of("collection_id"), Set.of("label_et", "see_also_urls"));
  public static final TableKind PEOPLE =
      new TableKind("people", Set.of("name", "person_id"), Set.of());

  /** One kind under one name. Beside the recording's id it needs any one of four columns. */
  public static final List<TableKind> ANNOTATIONS =
      Stream.of("function", "role", "character", "motif")
          .map(
              column ->
                  new TableKind(
                      "annotations",
                      Set.of("tale_id", column),
                      Set.of("function", "role", "character", "motif", "quote", "start", "end"),
                      Set.of("tale_id", "start", "end"),
                      onlyOfAnIndex()))
          .toList();

  public static final List<TableKind> LOOKUPS =
      Stream.concat(
              Stream.of(TYPES, PLACES, POINTS, VOLUMES, COLLECTIONS, PEOPLE, MOTIFS),
              ANNOTATIONS.stream())
          .toList();

  public static Tables read(ReleaseSource source, List<TableKind> ofRules) {
    Set<String> known = new HashSet<>(INDEX.known());
    ofRules.stream().filter(Tables::extendsIndex).forEach(rule -> known.addAll(rule.columns()));
    List<TableKind> kinds = new ArrayList<>(ofRules);
    kinds.addAll(ANNOTATIONS);
    kinds.add(new TableKind(INDEX.name(), INDEX.required(), known, INDEX.undated()));
    LOOKUPS.stream().filter(kind -> !ANNOTATIONS.contains(kind)).forEach(kinds::add);
    return new Tables(source.tables().read(kinds), ofRules);
  }

  /** Whether the columns of an import rule may stand in the index. */
  public static boolean extendsIndex(TableKind rule) {
    return rule.required().containsAll(INDEX.required());
  }

  public List<Table> of(TableKind kind) {
    return all.stream()
        .filter(table -> table.kind().name().equals(kind.name()) && !ofRules.contains(table.kind()))
        .toList();
  }

  /** The rows of all tables of one kind. */
  public List<Row> rows(TableKind kind) {
    return of(kind).stream().flatMap(table -> table.rows().stream()).toList();
  }

  private static List<String> numbered(String prefix, int count) {
    return Stream.iterate(1, n -> n + 1).limit(count).map(n -> prefix + n).toList();
  }

  private static Set<String> codeColumns() {
    Stream<String> others =
        Stream.of(
            "tale_id",
            "volume_no",
            "volume_id",
            "source_ref",
            "local_type",
            "latitude",
            "longitude",
            "narrator_age");
    return Stream.concat(others, TYPE_COLUMNS.stream()).collect(Collectors.toSet());
  }

  /** An annotator may well keep a recording's title or shelfmark beside its id. */
  private static Set<String> onlyOfAnIndex() {
    Set<String> columns = new HashSet<>(indexColumns());
    columns.removeAll(Set.of("title", "source_ref", "motifs"));
    return columns;
  }

  private static Set<String> indexColumns() {
    List<String> others = List.of(OTHER_INDEX_COLUMNS.split("\\s", -1));
    return Stream.of(others, COLLECTOR_COLUMNS, GENRE_COLUMNS, TYPE_COLUMNS, MAPPING_COLUMNS)
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }
}
