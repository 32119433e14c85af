package org.talegraph.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.talegraph.config.Versions;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Fault;
import org.talegraph.disk.Seal;
import org.talegraph.dump.DumpFormat;
import org.talegraph.json.Json;
import org.talegraph.triples.TripleIndex;

/**
 * The files of a stored release, held against their seal. The N-Triples dump and the manifest are
 * the release. All else is derived from them, but for the report of its load.
 */
public final class ReleaseFiles {
  /** Changes are made a part at a time: a file or folder that lies directly in the release's. */
  private static final Map<String, List<String>> PARTS_BY_VERSION =
      Map.of(
          "jena",
          List.of(Tdb.FOLDER, "answers", TripleIndex.FILE),
          "triples",
          List.of(TripleIndex.FILE),
          "lucene",
          List.of("index"),
          "index",
          List.of("index"),
          "records",
          List.of("records"));

  private static final Map<String, String> VERSIONS =
      Map.of(
          "jena",
          Versions.JENA,
          "triples",
          Versions.TRIPLES,
          "lucene",
          Versions.LUCENE,
          "index",
          Versions.INDEX,
          "records",
          Versions.RECORDS);
  private static final Pattern PREFIX = Pattern.compile("@prefix (\\S*): <(.*)> \\.");

  public static final Fault NO_SEAL = new Fault(Seal.FILE, "is missing or damaged");

  private ReleaseFiles() {}

  /** Records what a finished release holds. Nothing in it may change afterwards. */
  public static void seal(Path folder) throws IOException {
    new Seal(new TreeMap<>(VERSIONS), prefixesInTurtle(folder), Seal.sumsOf(folder, name -> true))
        .write(folder);
  }

  public static List<Fault> check(Path folder, Seal.Depth depth) {
    Seal seal = Seal.read(folder).orElse(null);
    if (seal == null) {
      return List.of(NO_SEAL);
    }
    List<Fault> faults = seal.check(folder, "", depth);
    new TreeMap<>(PARTS_BY_VERSION)
        .forEach(
            (key, parts) -> {
              String written = seal.versions().getOrDefault(key, "none");
              if (!written.equals(VERSIONS.get(key))) {
                parts.stream()
                    .filter(
                        part -> seal.files().keySet().stream().anyMatch(name -> isIn(part, name)))
                    .forEach(
                        part ->
                            faults.add(
                                new Fault(
                                    part,
                                    "is of %s version %s, not %s"
                                        .formatted(key, written, VERSIONS.get(key)))));
              }
            });
    return faults;
  }

  /** The prefixes that the release's dumps were written with, where that can still be told. */
  public static Optional<Map<String, String>> prefixes(Path folder) {
    return Optional.of(Seal.read(folder).map(Seal::notes).orElseGet(() -> prefixesInTurtle(folder)))
        .filter(prefixes -> !prefixes.isEmpty())
        .map(TreeMap::new);
  }

  public static Map<String, String> prefixesInTurtle(Path folder) {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(DumpFormat.TTL.file(folder))), UTF_8))) {
      Map<String, String> prefixes = new TreeMap<>();
      lines
          .lines()
          .map(PREFIX::matcher)
          .takeWhile(Matcher::matches)
          .forEach(prefix -> prefixes.put(prefix.group(1), prefix.group(2)));
      return prefixes;
    } catch (IOException | UncheckedIOException damaged) {
      return Map.of();
    }
  }

  /**
   * Puts parts of a fresh, sealed copy of the release in place of those with {@code faults}. Each
   * part is whole or absent at any time, and the seal comes last, so a crash leaves a fault to find
   * again.
   */
  public static void mend(Path folder, List<Fault> faults, Path fresh) throws IOException {
    Seal copy = Seal.read(fresh).orElseThrow();
    Optional<Seal> old = Seal.read(folder);
    Set<String> parts = new TreeSet<>();
    faults.forEach(fault -> parts.add(fault.part()));
    if (old.isEmpty()) {
      Disk.list(fresh).forEach(part -> parts.add(String.valueOf(part.getFileName())));
    }
    // The manifest states the checksums of the dumps, so they must be of one writing.
    if (!ReleaseInfo.find(folder).equals(ReleaseInfo.find(fresh))
        && parts.stream().anyMatch(ReleaseFiles::isStated)) {
      copy.files().keySet().stream().filter(ReleaseFiles::isStated).forEach(parts::add);
    }
    parts.remove(Seal.FILE);
    // Without a seal, what cannot be made again is kept as long as it can be read.
    Set<String> kept =
        old.isPresent()
            ? Set.of()
            : Stream.of(ReleaseWriter.REPORT, ReleaseWriter.PROTECTED)
                .filter(name -> isJson(folder.resolve(name)))
                .collect(Collectors.toSet());
    parts.removeAll(kept);
    SortedMap<String, Seal.Sum> sums = new TreeMap<>(old.map(Seal::files).orElseGet(TreeMap::new));
    Files.createDirectories(folder);
    sums.putAll(Seal.sumsOf(folder, kept::contains));
    for (String part : parts) {
      if (!Files.isRegularFile(fresh.resolve(part))) {
        Disk.remove(folder.resolve(part));
      }
      if (Files.exists(fresh.resolve(part))) {
        Disk.publish(fresh.resolve(part), folder.resolve(part));
      }
      sums.keySet().removeIf(name -> isIn(part, name));
      copy.files()
          .forEach(
              (name, sum) -> {
                if (isIn(part, name)) {
                  sums.put(name, sum);
                }
              });
    }
    new Seal(copy.versions(), copy.notes(), sums).write(folder);
  }

  /**
   * Whether the release was stored before the query engine had a file. It is sound all the same.
   */
  public static boolean lacksTripleIndex(Path folder) {
    return Seal.read(folder)
        .filter(seal -> !seal.files().containsKey(TripleIndex.FILE))
        .isPresent();
  }

  /** Moves that file in from another folder. It counts only once the seal names it. */
  public static void addTripleIndex(Path folder, Path fresh) throws IOException {
    Seal old = Seal.read(folder).orElseThrow();
    SortedMap<String, Seal.Sum> sums = new TreeMap<>(old.files());
    sums.putAll(Seal.sumsOf(fresh, TripleIndex.FILE::equals));
    Map<String, String> versions = new TreeMap<>(old.versions());
    versions.put("triples", Versions.TRIPLES);
    Disk.publish(fresh.resolve(TripleIndex.FILE), folder.resolve(TripleIndex.FILE));
    new Seal(versions, old.notes(), sums).write(folder);
  }

  public static boolean isJson(Path file) {
    try {
      return Json.MAPPER.readTree(file.toFile()).isContainerNode();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean isStated(String part) {
    return part.equals(ReleaseInfo.FILE) || part.startsWith("dump.");
  }

  private static boolean isIn(String part, String name) {
    return name.equals(part) || name.startsWith(part + "/");
  }
}
