package org.talegraph.source;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What {@code release.yaml} says. Null stands for a key that it leaves out.
 *
 * @param issued a year, a month or a day in ISO form
 * @param encoding the code page of those text files that are not Unicode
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
    @Nullable Charset encoding) {

  /** The manifest of a release that has no {@code release.yaml}. */
  public static final Manifest DEFAULT =
      new Manifest(null, "folktales", null, null, null, null, null, null, null, null, null);

  /** How to read {@code 3/4/1930}. */
  public enum DateOrder {
    MDY,
    DMY
  }
}
