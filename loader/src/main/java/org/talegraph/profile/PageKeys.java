package org.talegraph.profile;

import static org.talegraph.profile.GraphPattern.NODE;
import static org.talegraph.profile.GraphPattern.RECORD;
import static org.talegraph.profile.GraphPattern.VALUE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/**
 * What a profile says of the pages of its resources.
 *
 * @param resourceLabel binds a name of a {@code ?node} as {@code ?value}, where its own labels do
 *     not give it
 * @param mention binds each {@code ?node} that only links a {@code ?record} to a {@code ?value}
 * @param inverses what each property is called from the side of its value
 */
public record PageKeys(
    Optional<GraphPattern> resourceLabel,
    Optional<GraphPattern> mention,
    Map<Node, String> inverses,
    List<PageTable> tables,
    Genre genre) {
  static final Set<String> KEYS =
      Set.of("resourceLabel", "mention", "inverses", "tables", "citeAs");

  /** What a record is to a reference manager. */
  public enum Genre {
    DOCUMENT,
    MANUSCRIPT,
    LETTER,
    ARTICLE
  }

  /**
   * A table on the page of each {@code ?node} for which its pattern has solutions.
   *
   * @param columns the heading of each variable
   */
  public record PageTable(
      String label, Optional<String> note, GraphPattern pattern, Map<Var, String> columns) {
    static PageTable read(Declaration table) {
      table.allowOnly(Set.of("label", "note", "pattern", "columns"));
      Map<Var, String> columns = new LinkedHashMap<>();
      table
          .wordings("columns")
          .forEach(
              (name, heading) ->
                  columns.put(
                      Var.alloc(name.isLiteral() ? name.getLiteralLexicalForm() : name.toString()),
                      heading));
      if (columns.isEmpty()) {
        throw table.wrong("columns", "is missing. List each variable's name and its heading.");
      }
      Var[] needed = Stream.concat(Stream.of(NODE), columns.keySet().stream()).toArray(Var[]::new);
      return new PageTable(
          table.requiredText("label"),
          table.text("note"),
          GraphPattern.read(table, "pattern", needed)
              .orElseThrow(() -> table.wrong("pattern", "is missing. Add it.")),
          columns);
    }
  }

  static PageKeys read(Declaration profile) {
    List<PageTable> tables = new ArrayList<>();
    for (Node table : profile.list("tables")) {
      tables.add(PageTable.read(profile.of(table, "table " + (tables.size() + 1))));
    }
    return new PageKeys(
        GraphPattern.read(profile, "resourceLabel", NODE, VALUE),
        GraphPattern.read(profile, "mention", NODE, RECORD, VALUE),
        profile.wordings("inverses"),
        List.copyOf(tables),
        profile.choice("citeAs", Genre.class).orElse(Genre.DOCUMENT));
  }
}
