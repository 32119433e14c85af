package org.talegraph.web.resource;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.Hit;
import org.talegraph.profile.Field;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Skos;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page;
import org.talegraph.web.resource.Statements.Group;

/**
 * The page of any resource: its names, the records that it gathers, and all that is said of it.
 *
 * @param trail its broader concepts, the broadest first
 * @param facts the profile's fields, if it is a record
 * @param statements what is said of it, but for the texts that head the page
 * @param related what refers to it and has a name of its own, such as a collection's volumes
 * @param references the rest of what refers to it
 */
public record ResourcePage(
    String kind,
    String name,
    List<String> otherNames,
    List<Link> trail,
    @Nullable String lede,
    List<Fact> facts,
    List<RecordList> lists,
    List<Group> statements,
    List<Group> related,
    List<Group> references,
    Citation citation) {

  public static Page of(Archive archive, Node resource) {
    String iri = resource.getURI();
    String name = archive.label(resource);
    Optional<Hit> record = archive.record(resource);
    Statements statements = new Statements(archive, archive.address(iri));
    List<Group> outgoing = statements.from(resource);
    List<Group> incoming = statements.to(resource);
    List<RecordList> lists = RecordList.about(archive, iri);
    List<String> otherNames =
        archive.names(resource).stream().filter(other -> !other.equals(name)).limit(3).toList();
    Optional<String> lede = lede(archive, resource);
    Set<String> shown = new HashSet<>(otherNames);
    shown.add(name);
    lede.ifPresent(shown::add);
    Predicate<Group> isRelated = group -> group.named() && !lists.isEmpty();
    ResourcePage page =
        new ResourcePage(
            record.isPresent() ? archive.profile().recordNoun() : kind(archive, resource, lists),
            name,
            otherNames,
            trail(archive, resource),
            lede.orElse(null),
            record.map(hit -> facts(archive, hit)).orElse(List.of()),
            lists,
            outgoing.stream().filter(group -> !group.onlyHolds(shown)).toList(),
            incoming.stream().filter(isRelated).toList(),
            incoming.stream().filter(isRelated.negate()).toList(),
            Citation.of(archive, iri, name));
    return new Page("resource", name, page, null, page.lede, page.citation.downloads());
  }

  /** With nothing else to show, or when one of their lists is being turned, they start open. */
  boolean showsReferences() {
    return (lists.isEmpty() && facts.isEmpty())
        || references.stream().anyMatch(group -> group.paging().page() > 1);
  }

  boolean hasLists() {
    return !lists.isEmpty();
  }

  boolean hasSeveralLists() {
    return lists.size() > 1;
  }

  boolean hasFacts() {
    return !facts.isEmpty();
  }

  boolean hasStatements() {
    return !statements.isEmpty();
  }

  boolean hasRelated() {
    return !related.isEmpty();
  }

  boolean hasReferences() {
    return !references.isEmpty();
  }

  /** The profile's word for a resource, such as "Volume", says more than its classes do. */
  private static String kind(Archive archive, Node resource, List<RecordList> lists) {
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

  private static List<Fact> facts(Archive archive, Hit record) {
    return archive.profile().fields().stream()
        .filter(field -> field.is(Field.Use.SHOWN) || !field.is(Field.Use.DERIVED))
        .map(field -> Fact.of(archive, record, field))
        .filter(Fact::isStated)
        .toList();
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
