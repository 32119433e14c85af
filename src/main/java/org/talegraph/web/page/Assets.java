package org.talegraph.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.config.Packed;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Answer;
import org.talegraph.http.Exchange;

/**
 * The scripts, styles and fonts in the jar. Their addresses hold a hash of them all, so a browser
 * may keep them for good and still never mixes two versions.
 */
public final class Assets {
  public static final String ROUTE = "/app/assets/{version}/{*name}";

  private static final Map<String, String> TYPES =
      Map.of(
          "css",
          "text/css; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "json",
          "application/json",
          "svg",
          "image/svg+xml",
          "txt",
          "text/plain; charset=utf-8",
          "woff2",
          "font/woff2");

  /** Holds the one instance, which is read at the first page and not at start-up. */
  private static final class Packing {
    static final Assets ASSETS = read();
  }

  private final SortedMap<String, Path> files = new TreeMap<>();
  private final String version;

  private Assets() throws IOException {
    Path folder = packed("web/assets");
    try (Stream<Path> all = Files.walk(folder)) {
      all.filter(file -> TYPES.containsKey(FilenameUtils.getExtension(file.toString())))
          .forEach(file -> files.put(nameOf(folder.relativize(file)), file));
    }
    MessageDigest digest = DigestUtils.getSha256Digest();
    for (Path file : files.values()) {
      digest.update(Files.readAllBytes(file));
    }
    for (String line :
        PackedText.read("vendor.txt").lines().filter(line -> !line.startsWith("#")).toList()) {
      String[] parts = StringUtils.split(line);
      Path file = webjar(parts[0], parts[1]).resolve(parts[2]);
      files.put("vendor/" + file.getFileName(), file);
      // A webjar's path holds its version.
      digest.update(
          FilenameUtils.separatorsToUnix(StringUtils.substringAfter(file.toString(), "webjars"))
              .getBytes(UTF_8));
    }
    version = HexFormat.of().formatHex(digest.digest(), 0, 5);
  }

  /** Answers a request for {@link #ROUTE}. */
  public static void serve(Exchange exchange) throws IOException {
    String name = exchange.path("name");
    Path file = Packing.ASSETS.files.get(name);
    if (file == null) {
      throw TalegraphException.notFound("The web app has no file " + name + ".");
    }
    String type = TYPES.getOrDefault(FilenameUtils.getExtension(name), "");
    Answer answer = Answer.of(type, Files.readAllBytes(file));
    // A page from before an upgrade still gets its files, but the browser must not keep them.
    if (exchange.path("version").equals(Packing.ASSETS.version)) {
      answer = answer.withHeader("Cache-Control", "public, max-age=31536000, immutable");
    }
    exchange.send(200, answer);
  }

  /** The path below which the assets are served. */
  static String folder() {
    return "/app/assets/" + Packing.ASSETS.version;
  }

  private static Assets read() {
    try {
      return new Assets();
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read the web app's files", e);
    }
  }

  private static Path webjar(String group, String artifact) throws IOException {
    Properties pom = new Properties();
    Path file = packed("META-INF/maven/%s/%s/pom.properties".formatted(group, artifact));
    try (InputStream in = Files.newInputStream(file)) {
      pom.load(in);
    }
    return packed("META-INF/resources/webjars/%s/%s".formatted(artifact, pom.get("version")));
  }

  private static String nameOf(Path relative) {
    return FilenameUtils.separatorsToUnix(relative.toString());
  }

  private static Path packed(String name) throws IOException {
    return Packed.path(name).orElseThrow(() -> new IOException("The jar lacks " + name + "."));
  }
}
