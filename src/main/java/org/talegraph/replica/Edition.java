package org.talegraph.replica;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.jspecify.annotations.Nullable;
import org.talegraph.disk.Seal;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Catalog;
import org.talegraph.store.CheckedJson;
import org.talegraph.store.Listing;

/**
 * One catalogue in the bucket: all that a follower is to serve.
 *
 * @param waiting whether followers have nothing to serve until the primary's current release is
 *     uploaded
 * @param resumed when the primary last got through after failing to, in milliseconds since 1970
 * @param releases the public ones that are uploaded, and those that were withdrawn after
 *     publication
 * @param contents the files of each release, by the name of its folder
 * @param snapshots those of each {@link Snapshotted} part, by its name
 */
record Edition(
    int format,
    Writer writer,
    boolean waiting,
    long resumed,
    @Nullable ReleaseId current,
    List<Listing> releases,
    Map<String, Content> contents,
    Map<String, Parcel> snapshots) {
  static final int FORMAT = 1;

  /**
   * Who wrote a catalogue.
   *
   * @param process differs for each start of a server
   * @param events the length of its store's audit log
   * @param history a hash of that log under the store's secret, by which a later state of the same
   *     store is known
   */
  record Writer(String process, int events, String history) {
    static Writer of(String process, Catalog catalog, byte[] secret) {
      return new Writer(process, catalog.audit().size(), hash(catalog.audit(), secret));
    }

    boolean isContinuedBy(Catalog catalog, byte[] secret) {
      // A store that was left empty is made again, with another secret.
      return events == 0
          || (events <= catalog.audit().size()
              && history.equals(hash(catalog.audit().subList(0, events), secret)));
    }

    private static String hash(List<Catalog.Event> audit, byte[] secret) {
      return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, secret)
          .hmacHex(
              audit.stream()
                  .map(event -> event.time() + event.action() + event.release())
                  .collect(Collectors.joining("\n", "mirror\n", "")));
    }
  }

  /** A release's seal names only the files that are in the parcel. */
  record Content(Seal seal, Parcel parcel) {}

  /** Empty if the bytes are damaged. */
  static Optional<Edition> read(byte[] json) {
    return CheckedJson.sound(json)
        .map(
            tree -> {
              if (tree.path("format").asInt() != FORMAT) {
                throw TalegraphException.invalid(
                    "Its catalogue has format %s, and this Talegraph reads format %s. Use a newer one."
                        .formatted(tree.path("format"), FORMAT));
              }
              return Json.MAPPER.convertValue(tree, Edition.class);
            });
  }

  boolean servesTheSameAs(Edition other) {
    return equals(
        new Edition(
            format,
            writer,
            other.waiting,
            other.resumed,
            other.current,
            other.releases,
            other.contents,
            other.snapshots));
  }

  Set<String> checksums() {
    return Stream.concat(
            contents.values().stream().map(Content::parcel), snapshots.values().stream())
        .flatMap(parcel -> parcel.files().values().stream())
        .map(Parcel.Blob::sha256)
        .collect(Collectors.toSet());
  }
}
