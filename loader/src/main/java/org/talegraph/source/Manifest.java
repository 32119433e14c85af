package org.talegraph.source;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talegraph.table.TableOptions;

/**
 * What {@code release.yaml} says. Null stands for a key that it leaves out.
 *
 * @param issued a year, a month or a day in ISO form
 * @param reading the keys {@code encoding} and {@code date_cells}
 */
public record Manifest(
    @Nullable ReleaseId id,
    String profile,
    @Nullable String base,
    @Nullable String title,
    @Nullable String description,
    @Nullable String creator,
    @Nullable String publisher,
    @Nullable String license,
    @Nullable String issued,
    @Nullable DateOrder dateOrder,
    TableOptions reading,
    CatalogueKeys catalogue) {

  /** The manifest of a release that has no {@code release.yaml}. */
  public static final Manifest DEFAULT = reading(null);

  /** The default, but for the encoding of files that are not Unicode. */
  static Manifest reading(@Nullable Charset codePage) {
    return new Manifest(
        null,
        "folktales",
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        new TableOptions(codePage, null),
        CatalogueKeys.UNSTATED);
  }

  /** How to read {@code 3/4/1930}. */
  public enum DateOrder {
    MDY,
    DMY
  }

  /**
   * What a release says of itself, without the keys that only tell how to read its files. Stored
   * hashes and ids are made from this list, so its order is fixed.
   */
  public List<@Nullable String> identity(@Nullable String baseInUse) {
    return Arrays.asList(
        profile, baseInUse, title, description, creator, publisher, license, issued);
  }
}
