package org.talegraph.replica;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.talegraph.store.Catalog;
import org.talegraph.store.CheckedJson;
import org.talegraph.store.Store;

/** Writes the numbered catalogues of a bucket, as long as no other primary does. For one thread. */
final class CatalogueChain {
  /** The bucket is another primary's, and nothing more may be written to it. */
  static final class Conflict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Conflict(String message) {
      super(message);
    }
  }

  private final String process = UUID.randomUUID().toString();
  private final Bucket bucket;
  private final Store store;
  private long number;
  private @Nullable Edition newest;

  CatalogueChain(Bucket bucket, Store store) {
    this.bucket = bucket;
    this.store = store;
  }

  Edition.Writer writerOf(Catalog catalog) {
    return Edition.Writer.of(process, catalog, store.layout().secret());
  }

  /** The newest catalogue when the bucket was last read or written. */
  Optional<Edition> newest() {
    return Optional.ofNullable(newest);
  }

  /** Looks at the bucket, and returns the numbers of its catalogues. */
  List<Long> check() {
    List<Long> numbers = List.copyOf(bucket.catalogues().keySet());
    long last = numbers.isEmpty() ? 0 : numbers.getLast();
    // One that is lost or damaged is followed by a new one.
    Optional<Edition> found = last == 0 ? Optional.empty() : Edition.read(bucket.catalogue(last));
    // A catalogue of this process may have been written although the answer was lost.
    found
        .map(Edition::writer)
        .filter(writer -> !writer.process().equals(process))
        .ifPresent(
            writer -> {
              if (number > 0 && last > number) {
                throw new Conflict(
                    "A second primary writes to %s. Stop one of them, and start the other again."
                        .formatted(bucket));
              }
              if (!writer.isContinuedBy(store.catalog(), store.layout().secret())) {
                throw new Conflict(
                    "%s is the mirror of another primary, or of a later state of this store. Choose another prefix, or empty that one."
                        .formatted(bucket));
              }
            });
    number = Math.max(number, last);
    newest = found.orElse(null);
    return numbers;
  }

  /** Makes the edition the newest, unless it tells followers nothing new. */
  void commit(Edition edition) throws IOException {
    if (newest != null && edition.servesTheSameAs(newest)) {
      return;
    }
    // The conditional write alone would not notice a catalogue that has come and gone.
    check();
    bucket.createCatalogue(number + 1, CheckedJson.bytesOf(edition));
    number++;
    newest = edition;
  }

  /** Deletes all catalogues but the newest. */
  void dropOlder() {
    check().stream().filter(older -> older < number).forEach(bucket::deleteCatalogue);
  }
}
