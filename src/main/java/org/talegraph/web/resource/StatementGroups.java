package org.talegraph.web.resource;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;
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
   */
  record Group(String heading, String term, Paging paging, List<Item> items, boolean named) {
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
    Queries others = outgoing ? Queries.VALUES : Queries.REFERRERS;
    List<Node> nodes =
        Queries.rows(archive, others.about(resource, property, paging)).stream()
            .map(each -> each.get("other"))
            .toList();
    List<Item> items = nodes.stream().map(node -> item(node, depth)).toList();
    return new Group(
        heading(property, outgoing),
        term,
        paging,
        NaturalOrder.sort(items, item -> item.link().label()),
        nodes.stream().allMatch(this::isNamed));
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
        : archive.say(INVERSES.getOrDefault(property, "Linked by “{0}”"), heading);
  }
}
