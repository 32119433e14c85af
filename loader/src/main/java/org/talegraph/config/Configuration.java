package org.talegraph.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.talegraph.finding.TalegraphException;

/**
 * The files of {@code fuseki-config/}, {@code queries/}, {@code shapes/} and {@code knowledge/}. A
 * file in the user's folder replaces the packed file of the same path; settings are replaced key by
 * key, and {@link Knowledge} adds up.
 */
public final class Configuration {
  private static final List<String> FOLDERS =
      List.of("fuseki-config", "queries", "shapes", "knowledge");

  private final Optional<Path> overlay;

  private Configuration(Optional<Path> overlay) {
    this.overlay = overlay;
  }

  /** The packed files alone. */
  public static Configuration packed() {
    return new Configuration(Optional.empty());
  }

  /** The packed files with those of {@code folder} laid over them. */
  public static Configuration overlaidWith(Path folder) {
    if (FOLDERS.stream().noneMatch(name -> Files.isDirectory(folder.resolve(name)))) {
      throw TalegraphException.invalid(
          "%s is not a configuration folder. It needs at least one of the folders %s."
              .formatted(folder, String.join(", ", FOLDERS)));
    }
    return new Configuration(Optional.of(folder));
  }

  /** The text of a file such as {@code shapes/folktales/ontology.ttl}, if there is one. */
  public Optional<String> find(String path) {
    return locations(path).filter(Files::isRegularFile).findFirst().map(Configuration::text);
  }

  /** The text of a file that must exist. */
  public String read(String path) {
    return find(path)
        .orElseThrow(() -> TalegraphException.invalid("The configuration has no " + path + "."));
  }

  /** The paths of the files directly in {@code folder} whose names end so, sorted. */
  public SortedSet<String> list(String folder, String ending) {
    SortedSet<String> paths = new TreeSet<>();
    for (Path location : locations(folder).filter(Files::isDirectory).toList()) {
      try (Stream<Path> files = Files.list(location)) {
        files
            .filter(Files::isRegularFile)
            .map(file -> String.valueOf(file.getFileName()))
            .filter(name -> name.endsWith(ending) && !name.startsWith("."))
            .forEach(name -> paths.add(folder + "/" + name));
      } catch (IOException e) {
        throw TalegraphException.failed("Cannot list " + location, e);
      }
    }
    return paths;
  }

  /** The settings of {@code fuseki-config/NAME.properties}. */
  public Settings settings(String name) {
    String path = "fuseki-config/" + name + ".properties";
    Properties values = properties(Packed.path("talegraph/" + path).orElseThrow());
    Optional<Path> own = overlay.map(folder -> folder.resolve(path)).filter(Files::exists);
    if (own.isPresent()) {
      Properties changes = properties(own.get());
      for (String key : changes.stringPropertyNames()) {
        if (!values.containsKey(key)) {
          throw TalegraphException.invalid(
              "%s: there is no setting \"%s\". The settings are %s."
                  .formatted(
                      own.get(),
                      key,
                      String.join(", ", new TreeSet<>(values.stringPropertyNames()))));
        }
      }
      values.putAll(changes);
    }
    return new Settings(path, values);
  }

  /** The texts of the packed file and of the user's, in that order, as far as they exist. */
  List<String> layers(String path) {
    return locations(path)
        .filter(Files::isRegularFile)
        .map(Configuration::text)
        .toList()
        .reversed();
  }

  private Stream<Path> locations(String path) {
    return Stream.concat(
        overlay.map(folder -> folder.resolve(path)).stream(),
        Packed.path("talegraph/" + path).stream());
  }

  private static Properties properties(Path file) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text(file)));
    } catch (IOException | IllegalArgumentException e) {
      throw TalegraphException.failed("Cannot read " + file, e);
    }
    return properties;
  }

  private static String text(Path file) {
    try {
      String text = Files.readString(file, UTF_8);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw TalegraphException.invalid(file + " is not UTF-8. Save it again as UTF-8.");
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + file, e);
    }
  }
}
