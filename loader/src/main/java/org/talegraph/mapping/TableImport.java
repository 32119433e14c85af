package org.talegraph.mapping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Progress.Stage;
import org.talegraph.rdf.Construction;
import org.talegraph.rdf.SparqlFile;
import org.talegraph.table.Origins;
import org.talegraph.table.Row;
import org.talegraph.table.Table;
import org.talegraph.table.TableKind;

/**
 * Imports tables by CONSTRUCT rules. A rule names its columns in its opening comment; each row
 * binds them as variables to plain strings, and leaves an empty cell unbound.
 */
final class TableImport {
  private static final String REQUIRED = "required";
  private static final String OPTIONAL = "optional";
  private static final Pattern SEPARATOR = Pattern.compile("[,\\s]+");

  /** No column can be named so, since a query could not write it as a variable. */
  private static final Var POSITION = Var.alloc("row position");

  /**
   * Where the triples go.
   *
   * @param seen the graph that the patterns of a rule match
   * @param cells gives the value of a row's column
   */
  record Target(
      Graph graph,
      Graph seen,
      BiFunction<Row, String, String> cells,
      Origins origins,
      Progress progress) {}

  private final Map<TableKind, Construction> rules = new LinkedHashMap<>();
  private final Findings findings;

  TableImport(List<SparqlFile> files, String base, Findings findings) {
    this.findings = findings;
    for (SparqlFile file : files) {
      TableKind kind = new TableKind(file.name(), columns(file, REQUIRED), columns(file, OPTIONAL));
      if (kind.required().isEmpty()) {
        throw file.wrong("Name the columns that mark the table, as in \"# required: id, title\".");
      }
      rules.put(kind, new Construction(file, base));
    }
  }

  static boolean isImport(SparqlFile rule) {
    return rule.settings().containsKey(REQUIRED) || rule.settings().containsKey(OPTIONAL);
  }

  List<TableKind> kinds() {
    return List.copyOf(rules.keySet());
  }

  /** Runs each rule on the tables of its own kind. */
  void map(List<Table> tables, Target target) {
    for (Table table : tables) {
      if (rules.containsKey(table.kind())) {
        List<Row> rows = table.rows().stream().filter(row -> isFilled(row, table.kind())).toList();
        reportUnused(rows, run(table.kind(), rows, target), table.kind());
      }
    }
  }

  /** Runs a rule on those rows of another kind of table that have its required columns. */
  void extend(Table table, TableKind rule, Target target) {
    run(
        rule,
        table.rows().stream()
            .filter(row -> rule.required().stream().noneMatch(name -> row.get(name).isEmpty()))
            .toList(),
        target);
  }

  /** Returns the positions of the rows that gave triples. */
  private BitSet run(TableKind kind, List<Row> rows, Target target) {
    List<Var> columns = new ArrayList<>(Var.varList(kind.columns()));
    List<Binding> bindings = bindings(rows, columns, target.cells());
    columns.add(POSITION);
    BitSet used = new BitSet();
    // The rule may be reading the graph, which must not change under it.
    List<Triple> made = new ArrayList<>();
    Objects.requireNonNull(rules.get(kind))
        .run(
            target.seen(),
            columns,
            bindings,
            (solution, triples) -> {
              int position = Integer.parseInt(solution.get(POSITION).getLiteralLexicalForm());
              for (Triple triple : triples) {
                made.add(triple);
                target.origins().put(triple.getSubject(), rows.get(position));
                used.set(position);
              }
              target.progress().report(Stage.MAPPING, position + 1L, rows.size());
            });
    made.forEach(target.graph()::add);
    return used;
  }

  private boolean isFilled(Row row, TableKind kind) {
    List<String> empty =
        new TreeSet<>(kind.required()).stream().filter(name -> row.get(name).isEmpty()).toList();
    Finding fault = Finding.error("empty-cell", "Every row needs a value here. Fill it in.");
    empty.forEach(column -> findings.add(row.at(column, fault)));
    return empty.isEmpty();
  }

  private void reportUnused(List<Row> rows, BitSet used, TableKind kind) {
    String message = "The rule %s made nothing of this row. Check its values.";
    Finding unused = Finding.warning("row-not-imported", message.formatted(kind.name()));
    for (int i = used.nextClearBit(0); i < rows.size(); i = used.nextClearBit(i + 1)) {
      findings.add(rows.get(i).at(unused));
    }
  }

  private static List<Binding> bindings(
      List<Row> rows, List<Var> columns, BiFunction<Row, String, String> cells) {
    List<Binding> bindings = new ArrayList<>();
    for (Row row : rows) {
      BindingBuilder binding = Binding.builder();
      binding.add(POSITION, NodeFactory.createLiteralString(Integer.toString(bindings.size())));
      for (Var column : columns) {
        String cell = cells.apply(row, column.getVarName());
        if (!cell.isEmpty()) {
          binding.add(column, NodeFactory.createLiteralString(cell));
        }
      }
      bindings.add(binding.build());
    }
    return bindings;
  }

  private static Set<String> columns(SparqlFile file, String setting) {
    String names = file.settings().getOrDefault(setting, "");
    return Set.copyOf(SEPARATOR.splitAsStream(names).filter(name -> !name.isEmpty()).toList());
  }
}
