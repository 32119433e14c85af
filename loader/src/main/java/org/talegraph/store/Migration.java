package org.talegraph.store;

import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.journal.JournalFolder;
import org.talegraph.release.FormatOne;

/**
 * Brings a store of format 1 to format 2. Every step only adds to what format 1 reads, and the
 * marker changes last. So after a crash or a full disk it is the same store, and the next start
 * begins again.
 */
final class Migration {
  private static final Logger LOG = LoggerFactory.getLogger(Migration.class);

  private Migration() {}

  static void run(StoreFolder store, Configuration configuration) {
    if (!store.isOutdated()) {
      return;
    }
    Catalog catalog = store.catalog();
    LOG.info(
        "Upgrading the store to format {}. Each release is read through once.", StoreFolder.FORMAT);
    try {
      for (Listing listing : catalog.held()) {
        FormatOne.seal(store.release(listing), listing.hash());
      }
      new JournalFolder(store.classifications()).adopt();
      store.write(catalog.remembering(Restrictions.replayed(store, catalog, configuration)));
      store.sealSecret();
      store.markCurrent();
    } catch (IOException | RuntimeException | InternalError e) {
      TalegraphException cause =
          e instanceof TalegraphException known
              ? known
              : TalegraphException.failed("A file cannot be read or written", e);
      throw new TalegraphException(
          cause.kind(),
          "The store at %s was not upgraded, and is as it was. %s"
              .formatted(store.root(), cause.getMessage()),
          e);
    }
  }
}
