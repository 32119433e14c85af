package org.talegraph.source;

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
    TableOptions reading) {

  /** The manifest of a release that has no {@code release.yaml}. */
  public static final Manifest DEFAULT =
      new Manifest(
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
          new TableOptions(null, null));

  /** How to read {@code 3/4/1930}. */
  public enum DateOrder {
    MDY,
    DMY
  }
}
