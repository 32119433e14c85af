package org.talegraph.mapping;

import com.ibm.icu.text.Transliterator;
import java.util.Locale;

/** Makes a name fit for an id or a path segment. */
public final class Slug {
  private static final int LONGEST = 60;

  private Slug() {}

  /** Latin letters and digits, with other characters reduced to . _ or - between them. */
  public static String of(String name, String fallback) {
    boolean ascii = name.chars().allMatch(c -> c < 0x80);
    // ICU takes most of a second to start, so it is asked only when there is need.
    String latin =
        ascii ? name : Transliterator.getInstance("Any-Latin; Latin-ASCII").transliterate(name);
    String slug = latin.replaceAll("[^A-Za-z0-9._]+", "-");
    slug = slug.substring(0, Math.min(slug.length(), LONGEST)).replaceAll("^[._-]+|[._-]+$", "");
    return slug.isEmpty() ? fallback : slug;
  }

  static String lowerCase(String name, String fallback) {
    return of(name.replace('.', ' '), fallback).toLowerCase(Locale.ROOT);
  }
}
