package org.talegraph.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Releases;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.mapping.Loaded;

class ReleaseSourceTest {
  private static final Map<String, String> FILES =
      Map.of(
          "release.yaml", "id: 1.10\nissued: 2026\n",
          "index.csv", Releases.index(2),
          "texts/tale_1.txt", "\uFEFFOnce\r\nupon a time\r\n",
          "notes.docx", "x",
          "old/index.csv", "x",
          ".DS_Store", "x",
          "~$index.xlsx", "x");

  @TempDir Path temp;
  private final Findings findings = new Findings();

  @ParameterizedTest
  @ValueSource(strings = {"", "./", "tales/", "Desktop\\tales\\"})
  void zipIsReadLikeItsFolder(String top) throws IOException {
    Map<String, String> entries = new HashMap<>(Map.of("__MACOSX/tales/._index.csv", "x"));
    FILES.forEach((name, text) -> entries.put(top + name, text));

    try (ReleaseSource zipped = open(zip(Releases.zip(entries)));
        ReleaseSource folder =
            ReleaseSource.open(
                Loaded.folder(temp, FILES), Configuration.packed(), new Findings())) {
      assertThat(zipped.fingerprint()).isEqualTo(folder.fingerprint());
      assertThat(zipped.name()).isEqualTo(folder.name());
      assertThat(zipped.manifest().id()).hasToString("1.10");
      assertThat(zipped.texts().get("tale_1").get()).isEqualTo("Once\nupon a time");
    }
    assertThat(findings.list()).extracting(Finding::file).containsExactly("notes.docx", "old/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../index.csv", "a/../../index.csv", "/index.csv", "C:\\index.csv"})
  void entryThatPointsOutsideTheZipIsRefused(String name) throws IOException {
    Path zip = zip(Releases.zip(Map.of(name, "x")));

    assertThatThrownBy(() -> open(zip)).hasMessageContaining("points outside the zip");
    assertThat(temp.toFile().list()).containsExactly("tales.zip");
  }

  @Test
  void cutZipIsRefused() throws IOException {
    Path zip = zip(Arrays.copyOf(Releases.zip(FILES), 200));

    assertThatThrownBy(() -> open(zip))
        .hasMessageStartingWith("tales.zip: This is not a readable zip");
  }

  @Test
  void gzippedRdfLoadsAndIsRefusedWhenCutShort() throws IOException {
    byte[] whole = gzip("<urn:example:s> <urn:example:p> 1 .\n".repeat(50));

    assertThat(load(Map.of("a.ttl.gz", whole), "").release().graph().size()).isEqualTo(1);
    assertThat(load(Map.of("a.ttl.gz", Arrays.copyOf(whole, whole.length - 9)), "").errors())
        .extracting(Finding::describe)
        .containsExactly("a.ttl.gz: The file cannot be read: it is cut short.");
  }

  @Test
  void eachLimitOnSizeNamesItsSetting() throws IOException {
    String big = " ".repeat(2000);

    assertThat(load(Map.of("index.csv", big), "file-size = 1 KB").errors().getFirst().describe())
        .startsWith("index.csv: The file holds more than 1 KB. The limit is file-size");
    assertThat(load(Map.of("a.nt.gz", gzip(big)), "file-size = 1 KB").coded("limit")).hasSize(1);
    assertThat(load(Map.of("a.jsonld", big), "json-ld-size = 1 KB").coded("limit")).hasSize(1);
    assertThat(
            load(
                    Map.of("index.csv", Releases.index(1), "texts/tale_1.txt", big),
                    "text-size = 1 KB")
                .coded("limit"))
        .hasSize(1);
    assertThatThrownBy(() -> load(FILES, "files = 2")).hasMessageContaining("more than 2 files");
    Path zip = zip(Releases.zip(Map.of("index.csv", big)));
    assertThatThrownBy(() -> Loaded.from(zip, limited("unzipped-size = 1 KB")))
        .hasMessageContaining("unpacks to more than 1 KB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "licence: x|licence: The key \"licence\" is not known and was not read. The nearest is \"license\"",
        "id: my release|id: \"my release\" cannot be used",
        "base: https://example.org/rdf|base: \"https://example.org/rdf\" cannot be used. Write an address that ends in /",
        "issued: 2026-02-30|issued: \"2026-02-30\" cannot be used",
        "date_order: ymd|date_order: \"ymd\" cannot be used. Write mdy or dmy",
        "encoding: estonian|encoding: \"estonian\" cannot be used",
        "creator: [A, B]|creator: Give one value",
        "title: Again|title: The key occurs twice",
      })
  void faultInTheManifestIsNamedByLineAndKey(String line, String message) {
    open(Loaded.folder(temp, Map.of("release.yaml", "title: Tales\n" + line))).close();

    assertThat(findings.list())
        .singleElement()
        .extracting(Finding::describe)
        .asString()
        .startsWith("release.yaml, line 2, " + message);
  }

  @Test
  void brokenManifestIsRefusedSinceTheProfileIsUnknown() {
    Path folder = Loaded.folder(temp, Map.of("release.yaml", "id: a\ntitle: Tales: old and new\n"));

    assertThatThrownBy(() -> open(folder))
        .hasMessageStartingWith("release.yaml, line 2: This is not valid YAML");
  }

  @Test
  void encodingKeyServesTheManifestAndTheTexts() {
    Charset baltic = Charset.forName("windows-1257");
    Map<String, byte[]> files =
        Map.of(
            "release.yaml", "creator: Jānis\nencoding: windows-1257\n".getBytes(baltic),
            "texts/a.txt", "Jānis".getBytes(baltic));

    try (ReleaseSource source = open(Loaded.folder(temp, files))) {
      assertThat(source.manifest().creator()).isEqualTo("Jānis");
      assertThat(source.texts().get("a").get()).isEqualTo("Jānis");
    }
  }

  @Test
  void missingReleaseIsSaidToBeMissing() {
    assertThatThrownBy(() -> open(temp.resolve("nothing")))
        .hasMessageStartingWith("There is no release at");
  }

  private ReleaseSource open(Path path) {
    return ReleaseSource.open(path, Configuration.packed(), findings);
  }

  private Loaded load(Map<String, ?> files, String limits) {
    return Loaded.from(Loaded.folder(temp, files), limited(limits));
  }

  private Configuration limited(String limits) {
    return Configuration.overlaidWith(
        Loaded.folder(temp, Map.of("fuseki-config/load-limits.properties", limits)));
  }

  private Path zip(byte[] bytes) throws IOException {
    return Files.write(temp.resolve("tales.zip"), bytes);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
