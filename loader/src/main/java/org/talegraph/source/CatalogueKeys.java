package org.talegraph.source;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talegraph.table.CellText;
import org.talegraph.table.Mapping;

/**
 * What {@code release.yaml} says of the archive's own catalogue.
 *
 * @param language the tag of the language that it is written in
 * @param rights those of the rows that state none
 * @param skip the files and sheets that are not to be read
 * @param typeIndexes indexes of tale types, or further prefixes of known ones, by abbreviation
 */
public record CatalogueKeys(
    @Nullable String language,
    @Nullable String rights,
    Mapping mapping,
    List<String> skip,
    Map<String, TypeIndex> typeIndexes) {
  static final CatalogueKeys UNSTATED =
      new CatalogueKeys(null, null, Mapping.NONE, List.of(), Map.of());

  /** One entry of {@code type_indexes}. */
  public record TypeIndex(String title, List<String> prefixes) {}

  boolean statesRights() {
    return rights != null
        || mapping.columns().containsKey(Mapping.RIGHTS)
        || mapping.tables().values().stream().anyMatch(own -> own.containsKey(Mapping.RIGHTS));
  }

  /** Whether anything here could be meant for XML or JSON files. */
  boolean describesRecords() {
    return rights != null || !mapping.equals(Mapping.NONE);
  }

  /** Whether {@code skip} names the file, or the sheet as {@code book.xlsx [Sheet]}. */
  boolean skips(String file) {
    return skip.stream().anyMatch(CellText.tidy(file)::equalsIgnoreCase);
  }
}
