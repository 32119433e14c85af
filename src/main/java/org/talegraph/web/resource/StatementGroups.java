package org.talegraph.web.resource;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;
import org.talegraph.profile.GraphPattern;
import org.talegraph.profile.RdfLists;
import org.talegraph.record.NaturalOrder;
import org.talegraph.vocabulary.Crm;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Skos;
import org.talegraph.web.page.Link;

/** What a release says of a resource and what refers to it, grouped by property and paged. */
final class StatementGroups {
  private static final int PAGE_SIZE = 30;

  /** Blank nodes are unfolded in place, but they can nest without end and in circles. */
  private static final int UNFOLDED_AT_MOST = 120;

  private static final int DEPTH = 3;
  private static final int MENTIONS_AT_MOST = 5000;

  private static final Map<Node, String> INVERSES =
      Map.of(
          Skos.BROADER, "Narrower",
          Skos.IN_SCHEME, "Concepts",
          Dcterms.IS_PART_OF, "Parts",
          Dcterms.CREATOR, "Creator of",
          Crm.FALLS_WITHIN, "Places within",
          Rdf.TYPE, "Instances");

  /**
   * The values of one property.
   *
   * @param term its prefixed name
   * @param named whether each value has a label of its own, and is no record
   * @param ofRecords whether each value is a record
   */
  record Group(
      String heading,
      String term,
      Paging paging,
      List<Item> items,
      boolean named,
      boolean ofRecords) {
    boolean onlyHolds(Set<String> texts) {
      return items.stream().allMatch(item -> item.link.isAmong(texts));
    }
  }

  /** One value. A blank node has no page, so its own statements follow as {@code details}. */
  record Item(Link link, @Nullable String language, List<Group> details) {}

  private final Archive archive;
  private final String address;
  private int unfolded;

  /** {@code address} is that of the page on which the lists are turned. */
  StatementGroups(Archive archive, String address) {
    this.archive = archive;
    this.address = address;
  }

  List<Group> from(Node resource) {
    return groups(resource, true, DEPTH);
  }

  List<Group> to(Node resource) {
    return groups(resource, false, 2);
  }

  private List<Group> groups(Node resource, boolean outgoing, int depth) {
    Queries properties = outgoing ? Queries.PROPERTIES_FROM : Queries.PROPERTIES_TO;
    return Queries.rows(archive, properties.about(resource)).stream()
        .filter(row -> row.contains("property"))
        .map(row -> group(resource, row, outgoing, depth))
        .filter(group -> !group.items.isEmpty())
        .sorted(Comparator.comparing(Group::heading))
        .toList();
  }

  private Group group(Node resource, Binding row, boolean outgoing, int depth) {
    Node property = row.get("property");
    String term = archive.vocabulary().shorten(property.getURI());
    String list =
        (outgoing ? "from-" : "to-") + Integer.toHexString(Objects.hash(resource, property));
    long total = Long.parseLong(row.get("count").getLiteralLexicalForm());
    Paging paging = Paging.of(archive, address, list, PAGE_SIZE, total);
    List<Node> nodes = others(resource, property, outgoing, paging.offset(), PAGE_SIZE);
    String heading = heading(property, outgoing);
    if (!mentions(nodes).isEmpty()) {
      List<Node> ends = ends(resource, others(resource, property, outgoing, 0, MENTIONS_AT_MOST));
      paging = Paging.of(archive, address, list, PAGE_SIZE, ends.size());
      nodes = paging.cut(ends);
      heading =
          !outgoing && ends.stream().allMatch(archive::isRecord)
              ? archive.say("Mentioned in")
              : heading;
    }
    List<Item> items =
        NaturalOrder.sort(nodes, archive::label).stream()
            // A list stands for its members, in their order.
            .flatMap(
                node ->
                    (outgoing
                            ? RdfLists.members(archive.graph(), node)
                            : Optional.<List<Node>>empty())
                        .orElse(List.of(node)).stream())
            .map(node -> item(node, depth))
            .toList();
    return new Group(
        heading,
        term,
        paging,
        items,
        nodes.stream().allMatch(this::isNamed),
        nodes.stream().allMatch(archive::isRecord));
  }

  private List<Node> others(
      Node resource, Node property, boolean outgoing, long offset, int limit) {
    Query query =
        (outgoing ? Queries.VALUES : Queries.REFERRERS).about(resource, property, offset, limit);
    return Queries.rows(archive, query).stream().map(row -> row.get("other")).toList();
  }

  /**
   * Each mention is replaced by what lies beyond it, once: its record, or else what it mentions. A
   * record's own mentions are left to its fields.
   */
  private List<Node> ends(Node resource, List<Node> nodes) {
    Map<Node, List<Binding>> mentions =
        mentions(nodes).stream().collect(Collectors.groupingBy(row -> row.get(GraphPattern.NODE)));
    Set<Node> ends = new LinkedHashSet<>();
    for (Node node : nodes) {
      List<Binding> rows = mentions.getOrDefault(node, List.of());
      boolean ofThis = rows.stream().anyMatch(row -> resource.equals(row.get(GraphPattern.VALUE)));
      rows.stream()
          .filter(row -> !resource.equals(row.get(GraphPattern.RECORD)))
          .map(row -> row.get(ofThis ? GraphPattern.RECORD : GraphPattern.VALUE))
          .filter(Objects::nonNull)
          .forEach(ends::add);
      if (rows.isEmpty()) {
        ends.add(node);
      }
    }
    return NaturalOrder.sort(ends, archive::label);
  }

  private List<Binding> mentions(List<Node> nodes) {
    return archive
        .profile()
        .pages()
        .mention()
        .map(
            pattern ->
                pattern.solutions(GraphPattern.NODE, nodes, archive.graph(), Integer.MAX_VALUE))
        .orElse(List.of());
  }

  private Item item(Node node, int depth) {
    boolean unfolds = node.isBlank() && depth > 1 && unfolded++ < UNFOLDED_AT_MOST;
    return new Item(
        archive.link(node),
        node.isLiteral() ? node.getLiteralLanguage() : null,
        unfolds ? groups(node, true, depth - 1) : List.of());
  }

  private boolean isNamed(Node node) {
    return !archive.names(node).isEmpty() && !archive.isRecord(node);
  }

  private String heading(Node property, boolean outgoing) {
    String heading = archive.say(archive.vocabulary().heading(property));
    return outgoing
        ? heading
        : archive.say(
            archive
                .profile()
                .pages()
                .inverses()
                .getOrDefault(property, INVERSES.getOrDefault(property, "Linked by “{0}”")),
            heading);
  }
}
