package org.talegraph.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.IOSupplier;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.system.StreamRDF;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import org.talegraph.encoding.TextEncoding;
import org.talegraph.encoding.UnknownEncodingException;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.language.Languages;
import org.talegraph.rdf.RdfReader;
import org.talegraph.table.CellText;

/**
 * A release as handed in: a folder, a zip of one, or a single file. All of it is data: shapes,
 * queries and rules come from the configuration alone. A file that cannot be read becomes an error
 * among the findings, and the others are still read.
 */
public final class ReleaseSource implements AutoCloseable {
  private static final int LONGEST_MANIFEST = 1 << 20;

  private final FileListing listing;
  private final Configuration configuration;
  private final LoadLimits limits;
  private final Findings findings;
  private Manifest manifest;
  private @Nullable Languages languages;

  private ReleaseSource(
      FileListing listing, Configuration configuration, LoadLimits limits, Findings findings) {
    this.configuration = configuration;
    this.listing = listing;
    this.limits = limits;
    this.findings = findings;
    if (listing.files().size() > limits.files()) {
      throw refusal(
          LoadLimits.passed("The release has more than " + limits.files() + " files.", "files"));
    }
    reportSkipped();
    this.manifest = readManifest();
  }

  /** Lists the files and reads {@code release.yaml}. */
  public static ReleaseSource open(Path path, Configuration configuration, Findings findings) {
    String name = FileListing.lastSegment(path.toAbsolutePath().normalize());
    return open(path, name, Optional.empty(), configuration, findings);
  }

  /**
   * Opens a file as if it had {@code name}, whose ending then tells its format. A {@code manifest}
   * is read as its {@code release.yaml}.
   */
  public static ReleaseSource open(
      Path path,
      String name,
      Optional<String> manifest,
      Configuration configuration,
      Findings findings) {
    if (!Files.exists(path)) {
      throw TalegraphException.notFound(
          "There is no release at " + path + ". Give a folder, a .zip or a single file.");
    }
    LoadLimits limits = LoadLimits.of(configuration);
    try {
      FileListing listing = list(path, name, limits);
      try {
        return new ReleaseSource(
            manifest.map(text -> listing.with("release.yaml", text)).orElse(listing),
            configuration,
            limits,
            findings);
      } catch (RuntimeException e) {
        listing.holder().close();
        throw e;
      }
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + name, e);
    }
  }

  /** Opens a folder that has no {@code release.yaml} yet. */
  public static ReleaseSource openBare(
      Path folder, @Nullable Charset codePage, Configuration configuration, Findings findings) {
    ReleaseSource source = open(folder, configuration, findings);
    source.manifest = Manifest.reading(codePage);
    return source;
  }

  /** The name of the folder, or that of the file without its ending. */
  public String name() {
    return listing.name();
  }

  public Manifest manifest() {
    return manifest;
  }

  public boolean hasManifest() {
    return !files(FileRole.MANIFEST).isEmpty();
  }

  /** The SHA-256 of the names and bytes of the files that count. It parses nothing. */
  public String fingerprint() {
    MessageDigest digest = DigestUtils.getSha256Digest();
    for (SourceFile file :
        files(FileRole.MANIFEST, FileRole.TABLE, FileRole.DOCUMENT, FileRole.RDF, FileRole.TEXT)) {
      digest.update((file.name() + "\0" + file.size() + "\0").getBytes(UTF_8));
      try (InputStream in = file.bytes().get()) {
        DigestUtils.updateDigest(digest, in);
      } catch (IOException e) {
        throw refusal(file.unreadable(e));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Whether there is a file that may hold a table. */
  public boolean hasTables() {
    return !files(FileRole.TABLE, FileRole.DOCUMENT).isEmpty();
  }

  public SourceTables tables() {
    return new SourceTables(this, configuration, limits, findings);
  }

  public Languages languages() {
    if (languages == null) {
      languages = new Languages(configuration);
    }
    return languages;
  }

  /** The names of the RDF files, sorted. */
  public List<String> rdfFiles() {
    return files(FileRole.RDF).stream().map(SourceFile::name).toList();
  }

  /**
   * Parses one of the {@link #rdfFiles()}, resolving relative IRIs against {@code base}.
   *
   * @return whether it was read to its end
   */
  public boolean readRdf(String name, String base, StreamRDF sink) {
    SourceFile file = listing.named(name);
    Lang lang = RdfReader.language(file.extension()).orElseThrow();
    boolean json = lang.equals(Lang.JSONLD);
    return read(
            file,
            json ? limits.jsonLdSize() : limits.fileSize(),
            json ? "json-ld-size" : "file-size",
            bytes -> {
              try (InputStream in = bytes.get()) {
                return RdfReader.parse(in, lang, name, base, sink, findings);
              }
            })
        .orElse(false);
  }

  /** The transcripts by record id, sorted. One that cannot be read is reported, and is empty. */
  public Map<String, Supplier<String>> texts() {
    Map<String, Supplier<String>> texts = new TreeMap<>();
    for (SourceFile file : files(FileRole.TEXT)) {
      String id =
          CellText.tidy(FileListing.stem(file.name().substring(FileListing.TEXTS.length())));
      texts.put(id, () -> text(file, manifest.reading().codePage()).map(CellText::tidy).orElse(""));
    }
    return texts;
  }

  @Override
  public void close() {
    try {
      listing.holder().close();
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot close " + name(), e);
    }
  }

  /** The error for a fault that leaves nothing else worth reading. */
  static TalegraphException refusal(Finding finding) {
    return TalegraphException.refused(finding.describe(), List.of(finding));
  }

  private static FileListing list(Path path, String name, LoadLimits limits) throws IOException {
    if (Files.isDirectory(path)) {
      return FileListing.ofFolder(path, name, limits.files());
    }
    return name.toLowerCase(Locale.ROOT).endsWith(".zip")
        ? ZipListing.of(path, name, limits)
        : FileListing.ofFile(path, name);
  }

  List<SourceFile> files(FileRole... roles) {
    List<FileRole> wanted = List.of(roles);
    return listing.files().stream().filter(file -> wanted.contains(FileRole.of(file))).toList();
  }

  private void reportSkipped() {
    for (SourceFile file : files(FileRole.OTHER)) {
      String message =
          "Skipped: only release.yaml, tables, XML, JSON and RDF at the top level, and texts/*.txt,"
              + " are read.";
      findings.add(Finding.info("skipped-file", message).inFile(file.name()));
    }
    for (SourceFile file : files(FileRole.OTHER_SPREADSHEET)) {
      String message = "Skipped: this format is not read. Save the file as .xlsx or CSV.";
      findings.add(Finding.warning("unread-format", message).inFile(file.name()));
    }
  }

  private Manifest readManifest() {
    List<SourceFile> manifests = files(FileRole.MANIFEST);
    if (manifests.isEmpty()) {
      return Manifest.DEFAULT;
    }
    SourceFile file = manifests.getLast();
    if (manifests.size() > 1) {
      String message = "The release also has " + manifests.getFirst().name() + ". Keep one.";
      throw refusal(Finding.error("bad-manifest", message).inFile(file.name()));
    }
    try (InputStream in = file.bytes().get()) {
      Charset declared =
          ManifestReader.declaredEncoding(in.readNBytes(LONGEST_MANIFEST)).orElse(null);
      String yaml =
          text(file, declared)
              .orElseThrow(
                  () -> TalegraphException.refused(file.name() + " cannot be read.", List.of()));
      return new ManifestReader(file.name(), findings).read(yaml);
    } catch (IOException e) {
      throw refusal(file.unreadable(e));
    }
  }

  private Optional<String> text(SourceFile file, @Nullable Charset codePage) {
    return read(
        file,
        limits.textSize(),
        "text-size",
        bytes -> {
          TextEncoding encoding = TextEncoding.of(bytes, codePage);
          encoding.note(file.name()).ifPresent(findings::add);
          try (Reader text = encoding.decode(bytes.get())) {
            return IOUtils.toString(text);
          }
        });
  }

  <T> Optional<T> read(
      SourceFile file, long limit, String setting, IOFunction<IOSupplier<InputStream>, T> reader) {
    try {
      if (file.size() > limit) {
        throw new SourceFile.TooLargeException();
      }
      return Optional.of(reader.apply(() -> file.open(limit)));
    } catch (SourceFile.TooLargeException e) {
      String what = "The file holds more than " + LoadLimits.size(limit) + ".";
      findings.add(LoadLimits.passed(what, setting).inFile(file.name()));
    } catch (UnknownEncodingException e) {
      findings.add(e.toFinding(file.name()));
    } catch (IOException e) {
      findings.add(file.unreadable(e));
    }
    return Optional.empty();
  }
}
