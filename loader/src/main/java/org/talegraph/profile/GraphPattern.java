package org.talegraph.profile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;
import org.apache.jena.sparql.syntax.PatternVars;
import org.talegraph.config.Configuration;
import org.talegraph.config.Knowledge;

/** The inside of a WHERE clause, as a profile writes it. Two with the same text are equal. */
public final class GraphPattern {
  public static final Var RECORD = Var.alloc("record");
  public static final Var NODE = Var.alloc("node");
  public static final Var VALUE = Var.alloc("value");
  public static final Var KEY = Var.alloc("key");
  public static final Var LABEL = Var.alloc("label");
  public static final Var WITHIN = Var.alloc("within");
  public static final Var LIST = Var.alloc("list");
  public static final Var QUOTE = Var.alloc("quote");
  public static final Var START = Var.alloc("start");

  private static final Pattern TABLE = Pattern.compile("\\bTABLE <(knowledge/[\\w/-]+\\.csv)>");

  private final String text;
  private final Element element;

  private GraphPattern(String text, Element element) {
    this.text = text;
    this.element = element;
  }

  static Optional<GraphPattern> read(Declaration declaration, String key, Var... needed) {
    return declaration.text(key).map(text -> parse(declaration, key, text, List.of(needed)));
  }

  private static GraphPattern parse(
      Declaration declaration, String key, String text, List<Var> needed) {
    Query query = new Query();
    query.getPrefixMapping().setNsPrefixes(declaration.graph().getPrefixMapping());
    try {
      QueryFactory.parse(
          query,
          "SELECT * {" + withTables(text, declaration.configuration()) + "\n}",
          null,
          Syntax.syntaxSPARQL_12);
    } catch (QueryException e) {
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw declaration.wrong(key, "is not a SPARQL pattern: " + cause);
    }
    GraphPattern pattern = new GraphPattern(text, query.getQueryPattern());
    for (Var variable : needed) {
      if (!pattern.uses(variable)) {
        throw declaration.wrong(key, "must use the variable " + variable + ".");
      }
    }
    return pattern;
  }

  /**
   * Writes each {@code TABLE <path>} as the VALUES of that CSV file, so that its facts are stated
   * once.
   */
  private static String withTables(String text, Configuration configuration) {
    return TABLE
        .matcher(text)
        .replaceAll(
            table -> {
              List<Map<String, String>> rows = Knowledge.table(configuration, table.group(1));
              StringJoiner values = new StringJoiner(" ");
              values.add(
                  rows.stream()
                      .limit(1)
                      .flatMap(row -> row.keySet().stream())
                      .map(name -> "?" + name)
                      .collect(Collectors.joining(" ", "VALUES (", ") {")));
              for (Map<String, String> row : rows) {
                values.add(
                    row.values().stream()
                        .map(
                            cell ->
                                cell.matches("[0-9]+")
                                    ? cell
                                    : NodeFmtLib.strNT(NodeFactory.createLiteralString(cell)))
                        .collect(Collectors.joining(" ", "(", ")")));
              }
              return Matcher.quoteReplacement(values.add("}").toString());
            });
  }

  boolean uses(Var variable) {
    return Pattern.compile("[?$]" + variable.getVarName() + "\\b").matcher(text).find();
  }

  /** The parts of the pattern, to be placed in a larger group. They must not be changed. */
  public List<Element> elements() {
    return element instanceof ElementGroup group ? group.getElements() : List.of(element);
  }

  /** Whether the pattern starts with triples about {@code ?node}, and so can run by itself. */
  public boolean findsNodeItself() {
    return findsNode(element);
  }

  private static boolean findsNode(Element element) {
    return switch (element) {
      case ElementPathBlock triples -> PatternVars.vars(triples).contains(NODE);
      case ElementGroup group -> !group.isEmpty() && findsNode(group.get(0));
      case ElementUnion union -> union.getElements().stream().allMatch(GraphPattern::findsNode);
      default -> false;
    };
  }

  /** Hands each solution in {@code graph} to {@code reader}. */
  public void solve(Graph graph, Consumer<Binding> reader) {
    solve(graph, element, Query.NOLIMIT, reader);
  }

  /** Whether there is a solution with this {@code ?record}. */
  boolean holdsOf(Node record, Graph graph) {
    Query query = new Query();
    query.setQueryAskType();
    query.setQueryPattern(startingWith(RECORD, List.of(record)));
    return QueryExec.graph(graph).query(query).ask();
  }

  /** Hands over the solutions in which {@code ?node} starts out as one of {@code nodes}. */
  public void solveFrom(Collection<Node> nodes, Graph graph, Consumer<Binding> reader) {
    solve(graph, startingWith(NODE, nodes), Query.NOLIMIT, reader);
  }

  /** Up to so many solutions in which a variable starts out as one of {@code nodes}. */
  public List<Binding> solutions(Var variable, Collection<Node> nodes, Graph graph, int most) {
    List<Binding> solutions = new ArrayList<>();
    solve(
        graph, startingWith(variable, nodes), most, row -> solutions.add(BindingFactory.copy(row)));
    return solutions;
  }

  private Element startingWith(Var variable, Collection<Node> nodes) {
    ElementGroup group = new ElementGroup();
    group.addElement(
        new ElementData(
            List.of(variable),
            nodes.stream().map(node -> BindingFactory.binding(variable, node)).toList()));
    elements().forEach(group::addElement);
    return group;
  }

  private static void solve(Graph graph, Element pattern, long limit, Consumer<Binding> reader) {
    Query query = new Query();
    query.setLimit(limit);
    query.setQuerySelectType();
    query.setQueryResultStar(true);
    query.setQueryPattern(pattern);
    try (QueryExec execution = QueryExec.graph(graph).query(query).build()) {
      execution.select().forEachRemaining(reader);
    }
  }

  /** The properties that the pattern follows. */
  Set<Node> properties() {
    Set<Node> properties = new HashSet<>();
    ElementWalker.walk(
        element,
        new ElementVisitorBase() {
          @Override
          public void visit(ElementPathBlock block) {
            for (TriplePath step : block.getPattern()) {
              if (step.getPath() != null) {
                collect(step.getPath(), properties);
              }
            }
          }
        });
    return properties;
  }

  private static void collect(Path path, Set<Node> properties) {
    if (path instanceof P_Path0 link) {
      properties.add(link.getNode());
    } else if (path instanceof P_Path1 modified) {
      collect(modified.getSubPath(), properties);
    } else if (path instanceof P_Path2 pair) {
      collect(pair.getLeft(), properties);
      collect(pair.getRight(), properties);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof GraphPattern pattern && text.equals(pattern.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
