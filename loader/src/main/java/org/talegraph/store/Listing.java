package org.talegraph.store;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.source.ReleaseId;

/**
 * What the catalogue knows of one release. Times are ISO instants.
 *
 * @param folder its folder's name, which is never used twice
 * @param sources keyed fingerprints of the files that gave this release, to spare reading them
 *     again
 * @param published when it first became current; null while it is staged
 * @param restrictedBy the later release that restricts a recording which this one shows as open
 * @param draft whether it is staged only for a curator to look at, and goes unless it is published
 *     or kept
 */
public record Listing(
    ReleaseId id,
    String hash,
    String folder,
    List<String> sources,
    String loaded,
    @Nullable String published,
    @Nullable String withdrawn,
    @Nullable ReleaseId restrictedBy,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean draft) {

  @JsonIgnore
  public boolean isPublic() {
    return published != null && restrictedBy == null;
  }

  /** Whether its files are gone, or will be when its last reader is done. */
  public boolean wasWithdrawn() {
    return withdrawn != null;
  }

  Listing activated(String time) {
    return new Listing(
        id, hash, folder, sources, loaded, published == null ? time : published, null, null, false);
  }

  Listing withdrawnAt(String time) {
    return new Listing(id, hash, folder, sources, loaded, published, time, restrictedBy, false);
  }

  Listing closedBy(ReleaseId later) {
    return new Listing(id, hash, folder, sources, loaded, published, withdrawn, later, draft);
  }

  Listing alsoFrom(String source) {
    List<String> all = Stream.concat(sources.stream(), Stream.of(source)).toList();
    return new Listing(id, hash, folder, all, loaded, published, withdrawn, restrictedBy, draft);
  }

  /** Without the fingerprints of the curator's files. */
  public Listing withoutSources() {
    return new Listing(
        id, hash, folder, List.of(), loaded, published, withdrawn, restrictedBy, draft);
  }

  Listing kept() {
    return new Listing(
        id, hash, folder, sources, loaded, published, withdrawn, restrictedBy, false);
  }
}
