package org.talegraph.web.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.talegraph.index.Hit;
import org.talegraph.profile.Field;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page;
import org.talegraph.web.resource.StatementGroups.Group;

/**
 * The page of any resource: its names, the records that it gathers, and all that is said of it.
 *
 * @param opening the texts that the profile puts first
 * @param facts the profile's fields, if it is a record
 * @param passages those of the fields that are long texts
 * @param statements what is said of it, but for the texts that the page shows higher up
 * @param related what refers to it and has a name of its own, such as a collection's volumes
 * @param references the rest of what refers to it
 */
public record ResourcePage(
    Heading head,
    List<Passage> opening,
    List<Fact> facts,
    List<Passage> passages,
    List<ProfileTable> tables,
    List<RecordList> lists,
    List<Group> statements,
    List<Group> related,
    List<Group> references,
    Citation citation) {

  public static Page of(Archive archive, Node resource) {
    String iri = resource.getURI();
    List<RecordList> lists = RecordList.about(archive, iri);
    Heading head = Heading.of(archive, resource, lists);
    List<Fact> fields = new ArrayList<>();
    List<Passage> opening = new ArrayList<>();
    List<Passage> passages = new ArrayList<>();
    Optional<Hit> record = archive.record(resource);
    for (Field field : archive.profile().fields()) {
      if (record.isPresent() && (field.is(Field.Use.SHOWN) || !field.is(Field.Use.DERIVED))) {
        fields.add(Fact.of(archive, record.get(), field));
        Passage.in(archive, resource, field, fields.getLast())
            .filter(passage -> head.texts().noneMatch(passage.text()::equals))
            .forEach(field.is(Field.Use.LEAD) ? opening::add : passages::add);
      }
    }
    Set<String> shown =
        Stream.concat(
                head.texts(), Stream.concat(opening.stream(), passages.stream()).map(Passage::text))
            .collect(Collectors.toSet());

    StatementGroups statements = new StatementGroups(archive, archive.address(iri));
    List<Group> incoming =
        statements.to(resource).stream()
            .filter(
                group ->
                    !group.ofRecords()
                        || lists.stream()
                            .noneMatch(list -> list.paging().total() == group.paging().total()))
            .toList();
    Predicate<Group> isRelated = group -> group.named();
    ResourcePage page =
        new ResourcePage(
            head,
            opening,
            fields.stream().map(fact -> fact.without(shown)).filter(Fact::isStated).toList(),
            passages,
            ProfileTable.about(archive, resource),
            lists,
            statements.from(resource).stream().filter(group -> !group.onlyHolds(shown)).toList(),
            incoming.stream().filter(isRelated).toList(),
            incoming.stream().filter(isRelated.negate()).toList(),
            Citation.of(archive, resource));
    return page.citation.page(
        head.name().label(),
        Optional.ofNullable(head.lede())
            .map(Link::label)
            .or(() -> opening.stream().map(Passage::text).findFirst())
            .orElse(null),
        "resource",
        page);
  }

  /** With nothing else to show, or when one of their lists is being turned, they start open. */
  boolean showsReferences() {
    return (lists.isEmpty() && facts.isEmpty())
        || references.stream().anyMatch(group -> group.paging().page() > 1);
  }

  /** Who wrote it, where a text would push the facts out of sight. */
  String byline() {
    return opening.isEmpty() ? "" : String.join("; ", citation.all(Field.Cited.AUTHOR));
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
}
