package org.talegraph.sparql;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.pfunction.PropFuncArg;
import org.apache.jena.sparql.pfunction.PropFuncArgType;
import org.apache.jena.sparql.pfunction.PropertyFunction;
import org.apache.jena.sparql.pfunction.PropertyFunctionEval;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.talegraph.finding.TalegraphException;
import org.talegraph.index.Selection;
import org.talegraph.search.Indexes;
import org.talegraph.store.OpenRelease;

/**
 * {@code ?record text:query "words"} and {@code (?record ?score) text:query ("words" 10)}, for one
 * query on one release.
 */
final class TextSearch implements PropertyFunctionFactory {
  /** Lucene's operators, and the phrases in which they are only words. */
  private static final Pattern OPERATOR =
      Pattern.compile("\"[^\"]*\"|(?<!\\S)(?:AND(?!\\S)|NOT\\s+)");

  private static final Pattern GROUPING =
      Pattern.compile("(?s)(?=.*(?<!\\S)(?:OR|NOT)(?!\\S)).*\\(.*");

  private static final int MOST_REMEMBERED = 4;

  private final OpenRelease release;

  /** The pattern may be asked again for each row before it. */
  private final Map<List<Node>, Map<Node, Node>> scores = new HashMap<>();

  TextSearch(OpenRelease release) {
    this.release = release;
  }

  @Override
  public PropertyFunction create(String iri) {
    return new PropertyFunctionEval(PropFuncArgType.PF_ARG_EITHER, PropFuncArgType.PF_ARG_EITHER) {
      @Override
      public QueryIterator execEvaluated(
          Binding row,
          PropFuncArg subject,
          Node predicate,
          PropFuncArg object,
          ExecutionContext context) {
        return QueryIterPlainWrapper.create(solutions(row, terms(subject), terms(object)), context);
      }
    };
  }

  private Iterator<Binding> solutions(Binding row, List<Node> subject, List<Node> object) {
    if (subject.isEmpty()
        || subject.size() > 2
        || (subject.size() == 2
            && (!subject.getLast().isVariable() || subject.getLast().equals(subject.getFirst())))) {
      throw TalegraphException.invalid(
          "Before text:query stands ?record or (?record ?score). A record is searched as a whole,"
              + " so there is no literal to bind.");
    }
    if (scores.size() > MOST_REMEMBERED) {
      scores.clear();
    }
    Map<Node, Node> found = scores.computeIfAbsent(object, this::search);
    Node record = subject.getFirst();
    return Iter.map(
        record.isVariable()
            ? found.keySet().iterator()
            : Iter.of(record).filter(found::containsKey),
        hit -> {
          BindingBuilder solution = Binding.builder(row);
          if (record.isVariable()) {
            solution.add(Var.alloc(record), hit);
          }
          if (subject.size() == 2) {
            solution.add(Var.alloc(subject.getLast()), found.get(hit));
          }
          return solution.build();
        });
  }

  private Map<Node, Node> search(List<Node> arguments) {
    boolean limited =
        arguments.size() == 2
            && arguments.getLast().isLiteral()
            && arguments.getLast().getLiteralLexicalForm().matches("[0-9]{1,9}");
    if (arguments.size() != (limited ? 2 : 1) || !arguments.getFirst().isLiteral()) {
      throw TalegraphException.invalid(
          "After text:query stands \"words\" or (\"words\" LIMIT). A record is searched as a whole,"
              + " so no property or language can be named.");
    }
    String words = arguments.getFirst().getLiteralLexicalForm();

    if (GROUPING.matcher(words).matches()) {
      throw TalegraphException.invalid(
          "text:query has no brackets for OR and NOT. Leave them out, or use UNION and MINUS.");
    }
    String plain =
        OPERATOR
            .matcher(words)
            .replaceAll(
                part ->
                    part.group().startsWith("NOT") ? "-" : part.group().equals("AND") ? "" : "$0");
    Map<Node, Node> found = new LinkedHashMap<>();
    Indexes.of(release)
        .select(Selection.of(plain))
        .forEachScored(
            limited
                ? Integer.parseInt(arguments.getLast().getLiteralLexicalForm())
                : Integer.MAX_VALUE,
            (iri, score) ->
                found.put(NodeFactory.createURI(iri), NodeValue.makeFloat(score).asNode()));
    return found;
  }

  private static List<Node> terms(PropFuncArg argument) {
    return argument.isList() ? argument.getArgList() : List.of(argument.getArg());
  }
}
