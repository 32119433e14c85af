package org.talegraph.web.resource;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.Hit;
import org.talegraph.profile.Field;
import org.talegraph.web.page.Page;
import org.talegraph.web.resource.StatementGroups.Group;

/**
 * The page of any resource: its names, the records that it gathers, and all that is said of it.
 *
 * @param facts the profile's fields, if it is a record
 * @param passages those of the fields that are long texts
 * @param statements what is said of it, but for the texts that the page shows higher up
 * @param related what refers to it and has a name of its own, such as a collection's volumes
 * @param references the rest of what refers to it
 */
public record ResourcePage(
    Heading head,
    List<Fact> facts,
    List<Passage> passages,
    List<RecordList> lists,
    List<Group> statements,
    List<Group> related,
    List<Group> references,
    Citation citation) {

  /** A text to be read, which starts folded if it would bury the rest of the page. */
  record Passage(String name, String text, @Nullable String language) {
    private static final int FROM = 300;
    private static final int FOLDED_FROM = 4000;

    static Stream<Passage> in(Fact fact) {
      return fact.links().stream()
          .filter(link -> link.href() == null && link.label().length() > FROM)
          .map(link -> new Passage(fact.name(), link.label(), link.language()));
    }

    boolean isOpen() {
      return text.length() < FOLDED_FROM;
    }
  }

  public static Page of(Archive archive, Node resource) {
    String iri = resource.getURI();
    List<RecordList> lists = RecordList.about(archive, iri);
    Heading head = Heading.of(archive, resource, lists);
    List<Fact> fields = archive.record(resource).map(hit -> facts(archive, hit)).orElse(List.of());
    List<Passage> passages =
        fields.stream()
            .flatMap(Passage::in)
            .filter(passage -> head.texts().noneMatch(passage.text::equals))
            .toList();
    Set<String> shown =
        Stream.concat(head.texts(), passages.stream().map(Passage::text))
            .collect(Collectors.toSet());

    StatementGroups statements = new StatementGroups(archive, archive.address(iri));
    List<Group> incoming = statements.to(resource);
    Predicate<Group> isRelated = group -> group.named() && !lists.isEmpty();
    ResourcePage page =
        new ResourcePage(
            head,
            fields.stream().map(fact -> fact.without(shown)).filter(Fact::isStated).toList(),
            passages,
            lists,
            statements.from(resource).stream().filter(group -> !group.onlyHolds(shown)).toList(),
            incoming.stream().filter(isRelated).toList(),
            incoming.stream().filter(isRelated.negate()).toList(),
            Citation.of(archive, iri, head.name().label()));
    return Page.about(
        head.name().label(),
        head.lede() == null ? null : head.lede().label(),
        "resource",
        page,
        page.citation.downloads());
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

  private static List<Fact> facts(Archive archive, Hit record) {
    return archive.profile().fields().stream()
        .filter(field -> field.is(Field.Use.SHOWN) || !field.is(Field.Use.DERIVED))
        .map(field -> Fact.of(archive, record, field))
        .toList();
  }
}
