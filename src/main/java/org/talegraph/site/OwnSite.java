package org.talegraph.site;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.store.CheckedJson;
import org.talegraph.store.Store;

/** The site's settings, as the store keeps them, and its languages. Thread-safe. */
public final class OwnSite {
  private static final Logger LOG = LoggerFactory.getLogger(OwnSite.class);

  private static final String SNAPSHOT = "site.json";

  private final Store store;
  private final Translations translations;
  private final Optional<MapTiles> tiles;
  private final AtomicLong changes = new AtomicLong();
  private volatile SiteSettings settings = SiteSettings.DEFAULT;

  public OwnSite(Store store, Configuration configuration) {
    this.store = store;
    this.translations = new Translations(configuration);
    this.tiles = MapTiles.of(configuration.settings("server"));
    try {
      settings = CheckedJson.read(store.layout().site(), SiteSettings.class).orElse(settings);
    } catch (TalegraphException damaged) {
      LOG.error("{}", damaged.getMessage());
    }
  }

  public SiteSettings settings() {
    return settings;
  }

  public Optional<MapTiles> tiles() {
    return tiles;
  }

  public Translations translations() {
    return translations;
  }

  /** Grows with each change, after which no page from before it may be used. */
  public long version() {
    return changes.get();
  }

  public synchronized void change(UnaryOperator<SiteSettings> edit) {
    store.requireWritable();
    keep(edit.apply(settings));
  }

  /** Writes the settings into an empty folder. */
  public void snapshot(Path target) {
    CheckedJson.write(target.resolve(SNAPSHOT), settings);
  }

  /** For a replica, which refuses every other change. */
  public synchronized void adopt(Path snapshot) {
    keep(
        CheckedJson.read(snapshot.resolve(SNAPSHOT), SiteSettings.class)
            .orElse(SiteSettings.DEFAULT));
  }

  private void keep(SiteSettings next) {
    CheckedJson.write(store.layout().site(), next);
    settings = next;
    changes.incrementAndGet();
  }
}
