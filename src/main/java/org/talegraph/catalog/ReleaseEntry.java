package org.talegraph.catalog;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Catalog;
import org.talegraph.store.Listing;
import org.talegraph.store.StoreFolder;

/**
 * One release as the list shows it.
 *
 * @param info null once the release is withdrawn, or if its manifest is damaged
 */
public record ReleaseEntry(
    ReleaseId id,
    String status,
    String loaded,
    @Nullable String published,
    @Nullable String withdrawn,
    @Nullable ReleaseId restrictedBy,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean damaged,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean draft,
    @JsonUnwrapped @JsonIgnoreProperties({"id", "dumps"}) @Nullable ReleaseInfo info) {

  /** The answer of {@code /releases} and of {@code talegraph releases}. */
  public record Shelf(@JsonInclude @Nullable ReleaseId current, List<ReleaseEntry> releases) {}

  /** The releases, newest first: all of them, or only those that the public may read. */
  public static Shelf shelf(
      StoreFolder store, Catalog catalog, boolean all, Predicate<Listing> isDamaged) {
    return new Shelf(
        catalog.current(),
        catalog.releases().reversed().stream()
            .filter(listing -> all || (listing.isPublic() && !listing.wasWithdrawn()))
            .map(
                listing ->
                    of(store, catalog, listing, !listing.wasWithdrawn() && isDamaged.test(listing)))
            .toList());
  }

  static ReleaseEntry of(StoreFolder store, Catalog catalog, Listing listing, boolean damaged) {
    return new ReleaseEntry(
        listing.id(),
        catalog.status(listing),
        listing.loaded(),
        listing.published(),
        listing.withdrawn(),
        listing.restrictedBy(),
        damaged,
        listing.draft(),
        listing.wasWithdrawn() ? null : ReleaseInfo.find(store.release(listing)).orElse(null));
  }

  /** The path of a release's page in the web app. */
  public static String pageOf(ReleaseId id) {
    return "/app/releases?release=" + id;
  }

  @JsonIgnore
  String path() {
    return "/releases/" + id;
  }
}
