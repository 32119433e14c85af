package org.talegraph.http;

import java.util.StringJoiner;
import java.util.function.LongFunction;

/** The {@code Link} header of a paged answer. */
public final class PageLinks {
  private PageLinks() {}

  /** Links to the first, previous, next and last page, where {@code url} gives each address. */
  public static String of(long page, long last, LongFunction<String> url) {
    StringJoiner links = new StringJoiner(", ").add(link(url.apply(1), "first"));
    if (page > 1) {
      links.add(link(url.apply(Math.min(page - 1, last)), "prev"));
    }
    if (page < last) {
      links.add(link(url.apply(page + 1), "next"));
    }
    return links.add(link(url.apply(last), "last")).toString();
  }

  private static String link(String url, String relation) {
    return "<%s>; rel=\"%s\"".formatted(url, relation);
  }
}
