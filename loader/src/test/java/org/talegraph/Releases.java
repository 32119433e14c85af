package org.talegraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;

/** Small invented releases, for tests of storing and publishing. */
public final class Releases {
  public static final String HEADER =
      "tale_id,collection,volume_no,rights_status,content_description,type_code_1\n";
  public static final String COUNT =
      "SELECT (COUNT(*) AS ?n) { ?s a"
          + " <https://eugeniavd.github.io/magic_tagger/rdf/ontology#TaleRecording> }";

  private Releases() {}

  public static String row(int number, String rights) {
    return "tale_%s,Invented,1,%s,Invented tale %s,707\n".formatted(number, rights, number);
  }

  /** An index of so many open recordings. */
  public static String index(int recordings) {
    return IntStream.rangeClosed(1, recordings)
        .mapToObj(number -> row(number, "open"))
        .collect(Collectors.joining("", HEADER, ""));
  }

  public static Map<String, String> files(String id, String index) {
    return Map.of(
        "release.yaml", "id: " + id + "\nbase: https://example.org/t/\n", "index.csv", index);
  }

  /** Writes a release into a new folder under {@code parent}. */
  public static Path folder(Path parent, String id, String index) {
    try {
      Path folder = Files.createDirectory(Files.createTempDirectory(parent, "in").resolve(id));
      for (Map.Entry<String, String> file : files(id, index).entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] zip(String id, int recordings) {
    return zip(files(id, index(recordings)));
  }

  public static byte[] zip(Map<String, String> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Every path of a store, with the checksums of the files outside the releases' own folders. */
  public static Map<String, String> state(Path store) throws IOException {
    Map<String, String> state = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(store, 2)) {
      for (Path path : paths.toList()) {
        // Reading the lock file would drop this process's lock.
        boolean readable = Files.isRegularFile(path) && !path.toString().endsWith("lock");
        state.put(
            store.relativize(path).toString(),
            readable ? DigestUtils.sha256Hex(Files.readAllBytes(path)) : "");
      }
    }
    return state;
  }

  /**
   * Hands over each file of a store as text, unpacked if it is gzipped and without the zeros that
   * pad a database.
   */
  public static void forEachText(Path store, BiConsumer<String, String> reader) throws IOException {
    try (Stream<Path> paths = Files.walk(store)) {
      for (Path file :
          paths
              .filter(Files::isRegularFile)
              .filter(path -> !path.toString().endsWith("lock"))
              .toList()) {
        try (InputStream in =
            file.toString().endsWith(".gz")
                ? new GZIPInputStream(Files.newInputStream(file))
                : Files.newInputStream(file)) {
          byte[] bytes = in.readAllBytes();
          int end = bytes.length;
          while (end > 0 && bytes[end - 1] == 0) {
            end--;
          }
          reader.accept(store.relativize(file).toString(), new String(bytes, 0, end, UTF_8));
        }
      }
    }
  }
}
