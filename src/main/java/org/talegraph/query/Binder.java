package org.talegraph.query;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.rdf.model.impl.Util;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.Table;
import org.apache.jena.sparql.algebra.TableFactory;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.ExprVars;

/**
 * Puts terms into a query's algebra, where no character of theirs can mean anything. One value
 * takes its variable's place. Several go in a table in front of each pattern that uses them, so
 * that each is looked up in the indexes, in a subquery as well.
 */
final class Binder extends TransformCopy {
  private final Map<Var, List<Node>> values;
  private final Map<Var, List<Node>> spellings = new HashMap<>();
  private final Binding singles;

  Binder(Map<Var, List<Node>> values) {
    this.values = values;
    BindingBuilder builder = Binding.builder();
    values.forEach(
        (variable, terms) -> {
          spellings.put(variable, terms.stream().flatMap(Binder::spellingsOf).distinct().toList());
          if (spellingsOf(variable).size() == 1) {
            builder.add(variable, terms.getFirst());
          }
        });
    this.singles = builder.build();
  }

  /** The bound algebra, whose rows also give the values of the {@code wanted} variables. */
  Op bind(Op op, Collection<Var> wanted) {
    ExprTransformCopy constants =
        new ExprTransformCopy() {
          @Override
          public Expr transform(ExprVar variable) {
            return variable.copySubstitute(singles);
          }
        };
    return supply(Transformer.transform(this, constants, op), wanted);
  }

  @Override
  public Op transform(OpBGP patterns) {
    return lookUp(new OpBGP(Substitute.substitute(patterns.getPattern(), singles)));
  }

  @Override
  public Op transform(OpPath path) {
    return lookUp(new OpPath(Substitute.substitute(path.getTriplePath(), singles)));
  }

  @Override
  public Op transform(OpGraph graph, Op inner) {
    Node name = Substitute.substitute(graph.getNode(), singles);
    return withTables(new OpGraph(name, inner), name instanceof Var v ? Set.of(v) : Set.of());
  }

  @Override
  public Op transform(OpFilter filter, Op inner) {
    return OpFilter.filterDirect(quantified(filter.getExprs(), OpVars.visibleVars(inner)), inner);
  }

  @Override
  public Op transform(OpExtend extend, Op inner) {
    return extend.copy(supply(inner, used(extend.getVarExprList().getExprs().values())));
  }

  @Override
  public Op transform(OpLeftJoin optional, Op left, Op right) {
    ExprList conditions = optional.getExprs();
    return OpLeftJoin.createLeftJoin(
        left, right, conditions == null ? null : quantified(conditions, OpVars.visibleVars(right)));
  }

  @Override
  public Op transform(OpGroup group, Op inner) {
    Set<Var> needed = used(group.getGroupVars().getExprs().values());
    needed.addAll(group.getGroupVars().getVars());
    group.getAggregators().stream()
        .map(aggregate -> aggregate.getAggregator().getExprList())
        .filter(arguments -> arguments != null)
        .forEach(arguments -> needed.addAll(used(arguments.getList())));
    return group.copy(supply(inner, needed));
  }

  @Override
  public Op transform(OpProject project, Op inner) {
    // Below the sort, since a join above it need not keep the order.
    return project.copy(
        inner instanceof OpOrder order
            ? order.copy(supply(order.getSubOp(), project.getVars()))
            : supply(inner, project.getVars()));
  }

  private Op lookUp(Op pattern) {
    return withTables(pattern, OpVars.visibleVars(pattern));
  }

  private Op withTables(Op op, Set<Var> variables) {
    Op bound = op;
    for (Var variable : values.keySet()) {
      if (variables.contains(variable)) {
        bound = OpSequence.create(table(variable, spellingsOf(variable)), bound);
      }
    }
    return bound;
  }

  /** Joins the values of those {@code needed} parameters that {@code op} does not bind itself. */
  private Op supply(Op op, Collection<Var> needed) {
    Op supplied = op;
    for (Var variable : values.keySet()) {
      if (needed.contains(variable) && !OpVars.visibleVars(op).contains(variable)) {
        supplied =
            OpJoin.create(supplied, table(variable, values.getOrDefault(variable, List.of())));
      }
    }
    return supplied;
  }

  /** A table of values beside a filter would repeat each row that passes for two of them. */
  private ExprList quantified(ExprList conditions, Set<Var> bound) {
    List<Expr> changed = conditions.getList();
    for (Var variable : values.keySet()) {
      if (!bound.contains(variable)) {
        changed = ForValues.over(variable, spellingsOf(variable), changed);
      }
    }
    return new ExprList(changed);
  }

  private List<Node> spellingsOf(Var variable) {
    return spellings.getOrDefault(variable, List.of());
  }

  /** RDF is published as it was written, so its accents may be characters of their own. */
  private static Stream<Node> spellingsOf(Node term) {
    return Util.isSimpleString(term) || Util.isLangString(term)
        ? Stream.of(
            term,
            NodeFactory.createLiteralLang(
                Normalizer.normalize(term.getLiteralLexicalForm(), Normalizer.Form.NFD),
                term.getLiteralLanguage()))
        : Stream.of(term);
  }

  private static Op table(Var variable, List<Node> terms) {
    Table table = TableFactory.create(List.of(variable));
    terms.forEach(term -> table.addBinding(BindingFactory.binding(variable, term)));
    return OpTable.create(table);
  }

  /** A pattern inside EXISTS gets its own table, so that NOT EXISTS means "none of". */
  private static Set<Var> used(Collection<Expr> expressions) {
    Set<Var> variables = new HashSet<>();
    expressions.forEach(expr -> ExprVars.nonOpVarsMentioned(variables, expr));
    return variables;
  }
}
