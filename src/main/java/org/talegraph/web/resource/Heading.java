package org.talegraph.web.resource;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Skos;
import org.talegraph.web.page.Link;

/**
 * What opens a resource's page.
 *
 * @param trail its broader concepts, the broadest first
 */
record Heading(
    String kind, String name, List<String> otherNames, List<Link> trail, @Nullable String lede) {
  private static final int OTHER_NAMES = 3;

  static Heading of(Archive archive, Node resource, List<RecordList> lists) {
    String name = archive.label(resource);
    return new Heading(
        kind(archive, resource, lists),
        name,
        archive.names(resource).stream()
            .filter(other -> !other.equals(name))
            .limit(OTHER_NAMES)
            .toList(),
        trail(archive, resource),
        lede(archive, resource).orElse(null));
  }

  /** Its texts, which the rest of the page need not repeat. */
  Stream<String> texts() {
    return Stream.concat(
        Stream.concat(Stream.of(name), Stream.ofNullable(lede)), otherNames.stream());
  }

  /** The profile's word for a resource, such as "Volume", says more than its classes do. */
  private static String kind(Archive archive, Node resource, List<RecordList> lists) {
    if (archive.isRecord(resource)) {
      return archive.profile().recordNoun();
    }
    Stream<String> classes =
        archive.objects(resource, Rdf.TYPE).stream().map(archive.vocabulary()::heading).sorted();
    List<String> kinds =
        (lists.isEmpty() ? classes : lists.stream().map(RecordList::role)).distinct().toList();
    return kinds.isEmpty() ? "Resource" : String.join(" · ", kinds);
  }

  private static Optional<String> lede(Archive archive, Node resource) {
    return Stream.of(Skos.DEFINITION, Dcterms.DESCRIPTION, Rdfs.COMMENT)
        .flatMap(property -> archive.texts(resource, property).stream())
        .filter(StringUtils::isNotBlank)
        .findFirst();
  }

  private static List<Link> trail(Archive archive, Node resource) {
    SequencedSet<Node> seen = new LinkedHashSet<>(List.of(resource));
    List<Link> trail = new ArrayList<>();
    List<Node> broader = archive.objects(resource, Skos.BROADER);
    while (!broader.isEmpty() && seen.add(broader.getFirst())) {
      trail.addFirst(archive.link(seen.getLast()));
      broader = archive.objects(seen.getLast(), Skos.BROADER);
    }
    return trail;
  }
}
