package org.talegraph.web.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.jspecify.annotations.Nullable;
import org.talegraph.profile.GraphPattern;
import org.talegraph.profile.PageKeys;
import org.talegraph.record.NaturalOrder;
import org.talegraph.web.page.Link;

/**
 * One of the profile's tables, for one resource. Rows that differ only in their last cell are one.
 */
record ProfileTable(
    String heading,
    @Nullable String note,
    List<String> columns,
    Paging paging,
    List<TableRow> rows) {
  private static final int PAGE_SIZE = 40;
  private static final int OPEN_UP_TO = 35;
  private static final int SOLUTIONS_AT_MOST = 20_000;

  /** A pattern may bind it to order its rows. */
  private static final Var ORDER = Var.alloc("order");

  record TableRow(List<Fact> cells) {}

  boolean isOpen() {
    return paging.page() > 1 || paging.total() <= OPEN_UP_TO;
  }

  /** Those that have rows. */
  static List<ProfileTable> about(Archive archive, Node resource) {
    List<PageKeys.PageTable> tables = archive.profile().pages().tables();
    return IntStream.range(0, tables.size())
        .mapToObj(number -> of(archive, resource, tables.get(number), "table-" + (number + 1)))
        .filter(table -> !table.rows.isEmpty())
        .toList();
  }

  private static ProfileTable of(
      Archive archive, Node resource, PageKeys.PageTable table, String id) {
    List<Binding> solutions =
        table
            .pattern()
            .solutions(GraphPattern.NODE, List.of(resource), archive.graph(), SOLUTIONS_AT_MOST);
    List<Var> variables = List.copyOf(table.columns().keySet());
    List<Var> leading = variables.subList(0, Math.max(1, variables.size() - 1));
    List<Var> sorting = Stream.concat(Stream.of(ORDER), variables.stream()).toList();
    Map<List<Optional<Node>>, List<Binding>> merged =
        solutions.stream()
            .sorted(
                new BindingComparator(
                    sorting.stream()
                        .map(variable -> new SortCondition(variable, Query.ORDER_ASCENDING))
                        .toList()))
            .collect(
                Collectors.groupingBy(
                    row ->
                        leading.stream()
                            .map(variable -> Optional.ofNullable(row.get(variable)))
                            .toList(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Var> filled =
        variables.stream()
            .filter(variable -> solutions.stream().anyMatch(row -> row.contains(variable)))
            .toList();
    List<String> headings =
        filled.stream()
            .map(variable -> archive.say(table.columns().getOrDefault(variable, "")))
            .toList();
    Paging paging =
        Paging.of(archive, archive.address(resource.getURI()), id, PAGE_SIZE, merged.size());
    return new ProfileTable(
        archive.say(table.label()),
        table.note().map(archive::say).orElse(null),
        headings,
        paging,
        paging.cut(List.copyOf(merged.values())).stream()
            .map(
                same ->
                    new TableRow(
                        IntStream.range(0, filled.size())
                            .mapToObj(
                                column ->
                                    cell(archive, headings.get(column), filled.get(column), same))
                            .toList()))
            .toList());
  }

  /** A word that the pattern itself gives, such as "Machine", is among the messages. */
  private static Fact cell(Archive archive, String heading, Var variable, List<Binding> rows) {
    List<Link> links =
        rows.stream()
            .filter(row -> row.contains(variable))
            .map(row -> row.get(variable))
            .distinct()
            .map(
                node ->
                    node.isLiteral() && node.getLiteralLanguage().equals("x-message")
                        ? new Link(archive.say(node.getLiteralLexicalForm()), null)
                        : archive.link(node))
            .toList();
    return new Fact(heading, NaturalOrder.sort(links, Link::label));
  }
}
