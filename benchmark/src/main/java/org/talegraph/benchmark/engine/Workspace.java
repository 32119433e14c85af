package org.talegraph.benchmark.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.talegraph.benchmark.archive.InventedArchive;
import org.talegraph.benchmark.archive.InventedArchive.Edition;

/** One archive, and the folder in which the servers keep what they make of it. */
public record Workspace(Plan plan, InventedArchive archive) {
  /** What the command line chose. Heaps are in MB. */
  public record Plan(Path checkout, Path work, int loadHeap, int serveHeap, Duration crowdTime) {}

  public Workspace tenth() {
    return new Workspace(plan, new InventedArchive(archive.recordings() / 10, archive.seed()));
  }

  public Talegraph talegraph() {
    return new Talegraph(this);
  }

  public Fuseki fuseki() {
    return new Fuseki(this);
  }

  /** Fuseki, and Virtuoso where it is installed. */
  public List<Peer> peers() {
    List<Peer> peers = new ArrayList<>(List.of(fuseki()));
    if (Virtuoso.isInstalled()) {
      peers.add(new Virtuoso(this));
    }
    return peers;
  }

  /** The second edition as a curator would upload it. */
  public Path zippedRevision() throws IOException, InterruptedException {
    Path release = release(Edition.SECOND);
    Path zip = folder().resolve("second.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
        Stream<Path> files = Files.walk(release)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new ZipEntry(release.relativize(file).toString()));
        Files.copy(file, out);
      }
    }
    return zip;
  }

  Path release(Edition edition) throws IOException, InterruptedException {
    return artefact(edition.id(), archive.toString())
        .get(
            folder -> {
              archive.write(edition, folder);
              return folder;
            });
  }

  Artefact artefact(String name, String madeFrom) {
    return new Artefact(folder().resolve(name), madeFrom);
  }

  Path logs() {
    return folder().resolve("logs");
  }

  private Path folder() {
    return plan.work().resolve(archive.recordings() + "-" + archive.seed());
  }
}
