package org.talegraph.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.talegraph.config.Versions;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Fault;
import org.talegraph.disk.Seal;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;

/**
 * The files of a {@link JournaledGraph}. The log is the record. The database is trusted only under
 * a seal, which a clean close writes and the first write removes; otherwise it is built again.
 */
public final class JournalFolder {
  private static final Map<String, String> VERSIONS = Map.of("jena", Versions.JENA);

  final Path path;
  final TripleLog log;

  public JournalFolder(Path path) {
    this.path = path;
    this.log = new TripleLog(path);
  }

  /** What is wrong with the files. It only reads, and works beside a running server. */
  public List<Fault> check() {
    Optional<Seal> seal = Seal.read(path);
    List<Fault> faults =
        new ArrayList<>(
            seal.map(found -> found.check(path, "", Seal.Depth.CHECKSUMS)).orElse(List.of()));
    if (seal.isPresent() && !seal.equals(Seal.read(path))) {
      faults.clear();
    }
    if (seal.isEmpty() && Files.exists(path.resolve(Seal.FILE)) && Seal.read(path).isEmpty()) {
      faults.add(new Fault(Seal.FILE, "is damaged"));
    }
    if (exists() && faults.isEmpty() && log.end().isEmpty()) {
      faults.add(new Fault(TripleLog.FILE, "is missing or damaged"));
    }
    return faults;
  }

  /** Gives a bare TDB2 database, as format 1 had it, its log and its seal. */
  public void adopt() throws IOException {
    if (GrowingTdb.existsIn(path)) {
      GrowingTdb.dropTornJournal(path);
      try (GrowingTdb database = new GrowingTdb(path)) {
        rewriteLog(database);
      }
      seal();
    }
  }

  /** Gives an empty folder a sealed log that adds the graph, unless that is empty too. */
  public JournalFolder fill(Graph graph) throws IOException {
    if (graph.contains(Triple.ANY)) {
      log.replaceBy(graph);
      seal();
    }
    return this;
  }

  boolean exists() {
    return !Disk.list(path).isEmpty();
  }

  /** Opens the database, after making the log or the database whole again from the other. */
  GrowingTdb open() throws IOException {
    Optional<Seal> seal = Seal.read(path);
    List<Fault> faults =
        seal.map(found -> found.check(path, "", Seal.Depth.CHECKSUMS)).orElse(List.of());
    boolean logIsSound =
        seal.isPresent()
            ? faults.stream().allMatch(fault -> GrowingTdb.isOwn(fault.file()))
            : log.end().isPresent();
    boolean databaseIsSound =
        seal.filter(found -> found.versions().equals(VERSIONS) && found.files().size() > 1)
                .isPresent()
            && faults.stream().noneMatch(fault -> GrowingTdb.isOwn(fault.file()));
    if (!logIsSound && !databaseIsSound) {
      throw new TalegraphException(
          Kind.UNAVAILABLE,
          "The classifier results are damaged (%s/%s). Restore that folder from a backup."
              .formatted(path.getFileName(), TripleLog.FILE));
    }
    if (!databaseIsSound) {
      GrowingTdb.removeFrom(path);
    }
    GrowingTdb database = new GrowingTdb(path);
    try {
      if (!databaseIsSound) {
        database
            .dataset()
            .executeWrite(
                () -> Uncheck.run(() -> log.replay(database.dataset().getDefaultGraph())));
      } else if (!logIsSound) {
        rewriteLog(database);
      }
      if (!logIsSound || !databaseIsSound) {
        unseal();
      }
      return database;
    } catch (IOException | RuntimeException | InternalError e) {
      database.close();
      throw e;
    }
  }

  /** After a crash the database may still hold what the log has erased. */
  void dropDoubtfulDatabase() throws IOException {
    if (GrowingTdb.existsIn(path) && !isSealed() && log.end().isPresent()) {
      GrowingTdb.removeFrom(path);
    }
  }

  void rewriteLog(GrowingTdb database) throws IOException {
    try {
      database
          .dataset()
          .executeRead(
              () -> Uncheck.run(() -> log.replaceBy(database.dataset().getDefaultGraph())));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  boolean isSealed() {
    return Files.exists(path.resolve(Seal.FILE));
  }

  void seal() throws IOException {
    new Seal(VERSIONS, Map.of(), Seal.sumsOf(path, name -> !name.endsWith(".new"))).write(path);
  }

  /**
   * Files that were open for writing have no checksum to show that nothing else changed them, so
   * they are not the ones sealed.
   */
  void rebuildAndSeal() throws IOException {
    open().close();
    seal();
  }

  void unseal() {
    Disk.removeDurably(path.resolve(Seal.FILE));
  }
}
