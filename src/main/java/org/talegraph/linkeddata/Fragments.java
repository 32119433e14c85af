package org.talegraph.linkeddata;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.store.OpenRelease;

/**
 * The hash IRIs of a release, by document. A client never sends the part after {@code #}, and TDB2
 * cannot look up an IRI by its beginning, so they are listed when the release is loaded.
 */
public final class Fragments {
  private static final String FILE = "fragments.json";

  private final Map<String, List<String>> byDocument;

  private Fragments(Map<String, List<String>> byDocument) {
    this.byDocument = byDocument;
  }

  /** A step of every load. */
  public static void write(MappedRelease release, Path releaseFolder) {
    Path file = releaseFolder.resolve(FILE);
    try {
      Files.write(file, Json.MAPPER.writeValueAsBytes(find(release.graph(), release.base())));
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write " + file, e);
    }
  }

  private static SortedMap<String, SortedSet<String>> find(Graph graph, String base) {
    SortedMap<String, SortedSet<String>> found = new TreeMap<>();
    graph
        .find()
        .forEach(
            triple -> {
              String iri = triple.getSubject().isURI() ? triple.getSubject().getURI() : "";
              int hash = iri.indexOf('#', base.length());
              if (hash >= 0 && iri.startsWith(base)) {
                found
                    .computeIfAbsent(iri.substring(0, hash), document -> new TreeSet<>())
                    .add(iri.substring(hash));
              }
            });
    return found;
  }

  static Fragments of(OpenRelease release) {
    return release.part(Fragments.class, open -> read(open.file(FILE)));
  }

  private static Fragments read(Path file) {
    try {
      return new Fragments(
          Files.exists(file)
              ? Json.MAPPER.readValue(file.toFile(), new TypeReference<>() {})
              : Map.of());
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + file, e);
    }
  }

  List<Node> in(Node document) {
    return byDocument.getOrDefault(document.getURI(), List.of()).stream()
        .map(fragment -> NodeFactory.createURI(document.getURI() + fragment))
        .toList();
  }
}
