package org.talegraph.query;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.guard.limit.QueryLimits;
import org.talegraph.profile.Profile;

/** The saved queries of every profile. Each file is read once, when it is first needed. */
public final class Shelf {
  private static final String CLASSIFICATION_FOLDER = "classifications";

  /** A file that was read: its query, unless it is broken, and what is wrong with it. */
  private record Entry(Optional<SavedQuery> query, List<Finding> findings) {}

  private final Configuration configuration;
  private final QueryLimits limits;
  private final Map<String, SortedMap<String, String>> pathsByProfile = new ConcurrentHashMap<>();
  private final Map<String, Entry> entriesByPath = new ConcurrentHashMap<>();

  public Shelf(Configuration configuration) {
    this.configuration = configuration;
    this.limits = QueryLimits.of(configuration);
  }

  /** What is wrong with the user's own files. The packed ones are left unread, to start quickly. */
  public List<Finding> check() {
    Configuration packed = Configuration.packed();
    return Stream.concat(Profile.names(configuration).stream(), Stream.of(CLASSIFICATION_FOLDER))
        .flatMap(this::paths)
        .filter(path -> !configuration.find(path).equals(packed.find(path)))
        .flatMap(path -> entry(path).findings().stream())
        .toList();
  }

  public SavedQuery get(Profile profile, String name) {
    String path = paths(profile).get(name);
    if (path == null) {
      throw TalegraphException.notFound(
          "There is no saved query \"%s\". The queries are: %s."
              .formatted(name, String.join(", ", paths(profile).keySet())));
    }
    Entry entry = entry(path);
    return entry
        .query()
        .orElseThrow(
            () -> new TalegraphException(Kind.FAILED, entry.findings().getLast().message()));
  }

  /** A query file from outside the configuration, in UTF-8 or marked by a byte order mark. */
  public SavedQuery read(Path file, Consumer<Finding> warnings) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      Charset charset = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE ? UTF_16 : UTF_8;
      String content = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return SavedQuery.read(
          file.toString(), content.replaceFirst("^\uFEFF", ""), limits, warnings);
    } catch (CharacterCodingException e) {
      throw TalegraphException.invalid(file + " is not UTF-8. Save it again as UTF-8.");
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + file, e);
    }
  }

  boolean has(Profile profile, String name) {
    return paths(profile).containsKey(name);
  }

  /** The queries that are not broken, by name. */
  List<SavedQuery> all(Profile profile) {
    return paths(profile).values().stream().flatMap(path -> entry(path).query().stream()).toList();
  }

  /** What is wrong with any query of the profile. */
  List<Finding> findings(Profile profile) {
    return paths(profile).values().stream()
        .flatMap(path -> entry(path).findings().stream())
        .toList();
  }

  private SortedMap<String, String> paths(Profile profile) {
    return pathsByProfile.computeIfAbsent(
        profile.name(),
        folder -> {
          SortedMap<String, String> paths = new TreeMap<>();
          Stream<String> shared =
              profile.hasFeature(Profile.CLASSIFICATION)
                  ? paths(CLASSIFICATION_FOLDER)
                  : Stream.empty();
          Stream.concat(shared, paths(folder))
              .forEach(path -> paths.put(FilenameUtils.getBaseName(path), path));
          return paths;
        });
  }

  /** grlc takes both endings. */
  private Stream<String> paths(String folder) {
    return Stream.of(".sparql", ".rq")
        .flatMap(ending -> configuration.list("queries/" + folder, ending).stream());
  }

  private Entry entry(String path) {
    return entriesByPath.computeIfAbsent(path, this::readEntry);
  }

  private Entry readEntry(String path) {
    List<Finding> findings = new ArrayList<>();
    try {
      SavedQuery query = SavedQuery.read(path, configuration.read(path), limits, findings::add);
      return new Entry(Optional.of(query), findings);
    } catch (TalegraphException e) {
      findings.add(Finding.error("saved-query", e.getMessage()));
      return new Entry(Optional.empty(), findings);
    }
  }
}
