package org.talegraph.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.output.CountingOutputStream;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import org.talegraph.dump.DumpFormat;
import org.talegraph.dump.QuickGzip;
import org.talegraph.dump.SortedGraph;
import org.talegraph.finding.Progress;
import org.talegraph.index.RecordIndex;
import org.talegraph.json.Json;
import org.talegraph.language.Languages;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.record.Records;
import org.talegraph.source.Manifest;
import org.talegraph.triples.TripleIndex;
import org.talegraph.validation.QualityReport;

/** Writes the files of an accepted release into a staging folder. */
public final class ReleaseWriter {
  /** The quality figures, which anyone who may read the release may see. */
  public static final String QUALITY = "quality.json";

  /** The findings of its load. They quote the curator's files, so they are for curators only. */
  public static final String REPORT = "report.json";

  private final MappedRelease release;
  private final Path folder;
  private final Map<DumpFormat, ReleaseInfo.Dump> dumps = new ConcurrentHashMap<>();
  private @Nullable SortedGraph sorted;

  /**
   * Keyed hashes of the names that the release protects, by which earlier releases are searched for
   * them.
   */
  public static final String PROTECTED = "protected.json";

  private final Map<String, String> prefixes;

  public ReleaseWriter(MappedRelease release, Path folder) {
    this(release, release.profile().prefixes(), folder);
  }

  /** For a release that was stored before, whose dumps must come out as they did. */
  public ReleaseWriter(MappedRelease release, Map<String, String> prefixes, Path folder) {
    this.prefixes = prefixes;
    this.release = release;
    this.folder = folder;
  }

  /** The hash that {@link #write} would give the release, without writing anything. */
  public String hash() throws IOException {
    return hash(dump(DumpFormat.NT, sorted(), OutputStream.nullOutputStream()));
  }

  /** Writes only what a diff and a check of rights need. */
  public void writeRecords() throws IOException {
    writeJson(PROTECTED, new TreeSet<>(release.protectedNames()));
    Records records = records();
    records.write(folder);
    writeJson(ReleaseInfo.FILE, info("", records.size(), List.of()));
  }

  /** Writes everything but the report. */
  public ReleaseInfo write(
      Configuration configuration, List<Derivation> derivations, Progress progress)
      throws IOException {
    AtomicInteger records = new AtomicInteger();
    // The index is the longest task and needs no sorted graph, so it starts while that is made.
    List<Tasks.Task> tasks = new ArrayList<>();
    tasks.add(() -> records.set(writeIndex(new Languages(configuration))));
    tasks.add(() -> TdbWriter.write(sorted(), folder));
    tasks.add(() -> TripleIndex.write(sorted(), folder));
    for (Derivation derivation : derivations) {
      tasks.add(() -> derivation.write(release, folder));
    }
    for (DumpFormat format : DumpFormat.values()) {
      tasks.add(() -> writeDump(format, sorted()));
    }
    tasks.add(() -> writeJson(QUALITY, QualityReport.of(release, configuration)));
    Tasks.run(tasks, progress);
    writeJson(PROTECTED, new TreeSet<>(release.protectedNames()));
    ReleaseInfo info =
        info(
            hash(Objects.requireNonNull(dumps.get(DumpFormat.NT))),
            records.get(),
            Stream.of(DumpFormat.values()).map(dumps::get).toList());
    writeJson(ReleaseInfo.FILE, info);
    return info;
  }

  /** Adds the report, and seals the release. */
  public void finish(Report report) throws IOException {
    writeJson(REPORT, report.withoutNamesOfUnreadFiles());
    ReleaseFiles.seal(folder);
  }

  private synchronized SortedGraph sorted() {
    if (sorted == null) {
      sorted = SortedGraph.of(release.graph());
    }
    return sorted;
  }

  private Records records() {
    return Records.of(release.graph(), release.profile(), release.base());
  }

  private int writeIndex(Languages languages) {
    Records records = records();
    records.write(folder);
    RecordIndex.write(records, release.profile(), languages, folder);
    return records.size();
  }

  private void writeDump(DumpFormat format, SortedGraph graph) throws IOException {
    try (OutputStream file = Files.newOutputStream(format.file(folder));
        OutputStream out = new QuickGzip(file)) {
      dumps.put(format, dump(format, graph, out));
    }
  }

  private ReleaseInfo.Dump dump(DumpFormat format, SortedGraph graph, OutputStream out)
      throws IOException {
    MessageDigest digest = DigestUtils.getSha256Digest();
    CountingOutputStream counted = new CountingOutputStream(new DigestOutputStream(out, digest));
    format.write(graph, prefixes, counted);
    return new ReleaseInfo.Dump(
        format.extension(), counted.getByteCount(), HexFormat.of().formatHex(digest.digest()));
  }

  private String hash(ReleaseInfo.Dump triples) {
    return hash(triples.sha256(), release.manifest(), release.base());
  }

  /** The manifest counts, because RDF input is served as it is and so does not state its title. */
  public static String hash(String ofTriples, Manifest manifest, String base) {
    List<String> parts = new ArrayList<>(List.of(ofTriples));
    for (String part : manifest.identity(base)) {
      parts.add(Objects.requireNonNullElse(part, ""));
    }
    return DigestUtils.sha256Hex(String.join("\0", parts).getBytes(UTF_8));
  }

  private ReleaseInfo info(String hash, int records, List<ReleaseInfo.Dump> written) {
    Manifest manifest = release.manifest();
    return new ReleaseInfo(
        release.id(),
        hash,
        manifest.profile(),
        release.base(),
        manifest.title(),
        manifest.description(),
        manifest.creator(),
        manifest.publisher(),
        manifest.license(),
        manifest.issued(),
        release.graph().size(),
        records,
        written);
  }

  private void writeJson(String name, Object value) throws IOException {
    Files.write(folder.resolve(name), Json.MAPPER.writeValueAsBytes(value));
  }
}
