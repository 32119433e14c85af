package org.talegraph.cli.terminal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.store.Store;
import org.talegraph.store.StoreFolder;
import picocli.CommandLine.Option;

/** {@code --store}. */
public final class StoreOption {
  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "The store's folder. Default: ./talegraph-store")
  public @Nullable Path given;

  public Path path() {
    return given == null ? Path.of("talegraph-store") : given;
  }

  /** The existing store, without a lock, so also beside a server. */
  public StoreFolder inspect() {
    return StoreFolder.at(path());
  }

  /** Like {@link #inspect}, but makes the store if there is none. */
  public StoreFolder inspectOrCreate() {
    if (!StoreFolder.exists(path())) {
      Store.open(path(), Configuration.packed()).close();
    }
    return inspect();
  }

  /** Locks the existing store. If a server has it, the error names the {@code route} to call. */
  public Store open(Configuration configuration, String route) {
    inspect();
    return openOrCreate(configuration, route);
  }

  public Store openOrCreate(Configuration configuration, String route) {
    try {
      return Store.open(path(), configuration);
    } catch (TalegraphException e) {
      if (e.kind() != Kind.UNAVAILABLE) {
        throw e;
      }
      throw new TalegraphException(
          e.kind(), e.getMessage() + " While a server runs on it, call " + route + " instead.", e);
    }
  }
}
