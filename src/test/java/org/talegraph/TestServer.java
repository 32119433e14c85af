package org.talegraph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.talegraph.access.Role;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.finding.Progress;
import org.talegraph.release.Report;
import org.talegraph.replica.Replication;
import org.talegraph.server.ServerOptions;
import org.talegraph.server.TalegraphServer;
import org.talegraph.store.Store;
import org.talegraph.store.Submission;

/** A real server on a free port, in this process, over a store in a temporary folder. */
public final class TestServer extends Client implements AutoCloseable {
  public static final Path SAMPLE = Path.of("sample");

  private final Configuration configuration;
  private final Path folder;
  private final Optional<Path> startedWith;
  private final Optional<Replication.Plan> replication;
  private String reviewer = "";
  private Store store;
  private TalegraphServer server;

  private TestServer(
      Configuration configuration,
      Path folder,
      List<Path> releases,
      Optional<Replication.Plan> replication) {
    this.replication = replication;
    this.configuration = configuration;
    this.startedWith = releases.stream().findFirst();
    this.folder = folder;
    open();

    for (Path release : releases) {
      Report report = load(release);
      if (!report.accepted()) {
        close();
        throw new AssertionError(release + " was refused: " + report.findings());
      }
    }
  }

  /**
   * Serves the releases, loaded in order, so the last is current. With none, the store is empty.
   */
  public static TestServer serving(Path... releases) {
    return serving(Configuration.packed(), releases);
  }

  public static TestServer serving(Configuration configuration, Path... releases) {
    return serving(configuration, Optional.empty(), releases);
  }

  /** A primary that mirrors, or a replica that follows. */
  public static TestServer serving(
      Configuration configuration, Optional<Replication.Plan> replication, Path... releases) {
    try {
      TestServer server =
          new TestServer(
              configuration,
              Files.createTempDirectory("talegraph-test-"),
              List.of(releases),
              replication);
      server.reviewer =
          server.store.isReadOnly() ? "" : server.server.tokens().add("rita", Role.REVIEWER);
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Serves the store in that folder, which is removed at the end. It adds no reviewer. */
  public static TestServer over(Path store) {
    return over(store, Optional.empty());
  }

  public static TestServer over(Path store, Optional<Replication.Plan> replication) {
    return new TestServer(Configuration.packed(), store, List.of(), replication);
  }

  @Override
  public URI url() {
    return server.url();
  }

  /** The token of the reviewer named rita. The curator, named admin, has {@link #CURATOR}. */
  public String reviewer() {
    return reviewer;
  }

  public Store store() {
    return store;
  }

  public TalegraphServer server() {
    return server;
  }

  public Report load(Path release) {
    return server
        .publisher()
        .load(Submission.of(release, Submission.Goal.PUBLISH, false, "test"), Progress.NONE);
  }

  /** Stops and starts again over the same store, on another port. */
  public void restart() {
    restart(() -> {});
  }

  public void restart(Runnable meanwhile) {
    server.close();
    store.close();
    meanwhile.run();
    open();
  }

  @Override
  public void close() {
    server.close();
    store.close();
    Disk.remove(folder);
  }

  private void open() {
    store =
        replication.filter(Replication.Plan::follows).isPresent()
            ? Store.openCopy(folder, configuration)
            : Store.open(folder, configuration);
    server =
        new TalegraphServer(
            store,
            new ServerOptions(
                configuration, "127.0.0.1", 0, startedWith, Optional.of(CURATOR), replication));
    server.markReady();
  }
}
