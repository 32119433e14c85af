package org.talegraph.benchmark.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;
import org.talegraph.benchmark.archive.InventedArchive;
import org.talegraph.benchmark.archive.InventedArchive.Edition;

/**
 * One archive, and the folder in which the servers keep what they make of it.
 *
 * @param real whether SKVR takes the place of the invented archive's first edition
 */
public record Workspace(Plan plan, InventedArchive archive, boolean real) {
  /** What the command line chose. Heaps are in MB. */
  public record Plan(
      Path checkout, Path work, Path skvr, int loadHeap, int serveHeap, Duration crowdTime) {}

  public Workspace tenth() {
    return new Workspace(
        plan, new InventedArchive(archive.recordings() / 10, archive.seed()), false);
  }

  /** Empty where the archive is not at hand. */
  public Optional<Workspace> skvr() {
    return Optional.of(new Workspace(plan, archive, true)).filter(any -> Files.exists(plan.skvr()));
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
    if (real) {
      return artefact(edition.id(), plan.skvr().toString()).get(this::unpackSkvr);
    }
    return artefact(edition.id(), archive + " " + archive.generator())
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

  private Path unpackSkvr(Path folder) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(plan.skvr());
        Stream<Path> files = Files.list(zip.getPath("/"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }
    return Files.writeString(
        folder.resolve("release.yaml"), IOUtils.resourceToString("/skvr.yaml", UTF_8));
  }

  private Path folder() {
    return plan.work().resolve(real ? "skvr" : archive.recordings() + "-" + archive.seed());
  }
}
