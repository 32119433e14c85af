package org.talegraph.diff;

import java.io.IOException;
import java.util.Set;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;
import org.talegraph.http.PageLinks;
import org.talegraph.http.Routes;
import org.talegraph.record.Diff;
import org.talegraph.store.OpenRelease;

/** {@code /releases/{a}/diff/{b}}, for callers who may see both releases. */
public final class DiffRoutes {
  private static final int DEFAULT_SIZE = 500;
  private static final int MAX_SIZE = 1000;

  private DiffRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/releases/{a}/diff/{b}", DiffRoutes::diff);
  }

  private static void diff(Exchange exchange) throws IOException {
    exchange.allowOnly(Set.of("page", "size"));
    int page = exchange.number("page", 1, 1, Integer.MAX_VALUE);
    int size = exchange.number("size", DEFAULT_SIZE, 1, MAX_SIZE);
    OpenRelease before = exchange.releaseAt("a");
    OpenRelease after = exchange.releaseAt("b");
    String url = exchange.url("/releases/%s/diff/%s".formatted(before.id(), after.id()));
    boolean curator = exchange.isCurator();
    if (curator) {
      exchange.response().setHeader("Cache-Control", "private, no-store");
    }
    exchange.cached(
        curator ? "whole" : "public",
        () -> {
          Diff whole = Diff.between(before.records(), after.records(), page, size);
          Diff diff =
              curator ? whole : new PublicDiff(before::restricts, after::restricts).of(whole);
          String links =
              PageLinks.of(page, diff.pages(), n -> url + "?page=" + n + "&size=" + size);
          return Answer.json(diff).withHeader("Link", links);
        });
  }
}
