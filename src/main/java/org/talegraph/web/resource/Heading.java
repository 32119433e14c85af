package org.talegraph.web.resource;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.function.Function;
import java.util.stream.Stream;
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
    String kind, Link name, List<Link> otherNames, List<Link> trail, @Nullable Link lede) {
  private static final int OTHER_NAMES = 3;

  static Heading of(Archive archive, Node resource, List<RecordList> lists) {
    String name = archive.label(resource);
    Function<String, Link> tagged =
        text -> new Link(text, null, archive.languageOf(resource, text));
    return new Heading(
        kind(archive, resource, lists),
        tagged.apply(name),
        archive.names(resource).stream()
            .filter(other -> !other.equals(name))
            .limit(OTHER_NAMES)
            .map(tagged)
            .toList(),
        trail(archive, resource),
        lede(archive, resource).orElse(null));
  }

  /** Its texts, which the rest of the page need not repeat. */
  Stream<String> texts() {
    return Stream.concat(
            Stream.concat(Stream.of(name), Stream.ofNullable(lede)), otherNames.stream())
        .map(Link::label);
  }

  /** The profile's word for a resource, such as "Volume", says more than its classes do. */
  private static String kind(Archive archive, Node resource, List<RecordList> lists) {
    if (archive.isRecord(resource)) {
      return archive.say(archive.profile().recordNoun());
    }
    Stream<String> classes =
        archive.objects(resource, Rdf.TYPE).stream()
            .map(archive.vocabulary()::heading)
            .map(archive::say)
            .sorted();
    List<String> kinds =
        (lists.isEmpty() ? classes : lists.stream().map(RecordList::role)).distinct().toList();
    return kinds.isEmpty() ? archive.say("Resource") : String.join(" · ", kinds);
  }

  private static Optional<Link> lede(Archive archive, Node resource) {
    return Stream.of(Skos.DEFINITION, Dcterms.DESCRIPTION, Rdfs.COMMENT)
        .flatMap(property -> archive.text(resource, property).stream())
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
