package org.talegraph.guard;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.impl.Util;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpModifier;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.optimize.OptimizerStd;
import org.apache.jena.sparql.algebra.optimize.TransformFilterDisjunction;
import org.apache.jena.sparql.algebra.optimize.TransformJoinStrategy;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.Context;

/** ARQ's optimiser, without the rewritings that change an answer. */
final class Optimiser extends OptimizerStd {
  Optimiser(Context context) {
    super(context);
  }

  /** ARQ turns {@code A || B} into a union, which gives twice each row for which both hold. */
  @Override
  protected Op transformFilterDisjunction(Op op) {
    return apply(
        new TransformFilterDisjunction() {
          @Override
          public Op transform(OpFilter filter, Op inner) {
            return filter.getExprs().getList().stream().allMatch(Optimiser::neverHoldsTwice)
                ? super.transform(filter, inner)
                : filter.copy(inner);
          }
        },
        op);
  }

  /**
   * No rows flow into a subquery. ARQ lets them in some places, and then applies its LIMIT or
   * DISTINCT to the outer rows too.
   */
  @Override
  protected Op transformJoinStrategy(Op op) {
    return apply(
        new TransformJoinStrategy() {
          @Override
          public Op transform(OpJoin join, Op left, Op right) {
            // A table on the right would change places with the left.
            return hasSubquery(right) || (right instanceof OpTable && hasSubquery(left))
                ? join.copy(left, right)
                : super.transform(join, left, right);
          }

          @Override
          public Op transform(OpLeftJoin join, Op left, Op right) {
            return hasSubquery(right) ? join.copy(left, right) : super.transform(join, left, right);
          }
        },
        op);
  }

  /**
   * Whether its alternatives, if it has any, compare one variable with different IRIs or strings.
   */
  private static boolean neverHoldsTwice(Expr condition) {
    List<Expr> alternatives = alternatives(condition).toList();
    Set<Node> constants = new HashSet<>();
    for (Expr alternative : alternatives) {
      if (alternative instanceof E_Equals equals
          && equals.getArg1().isVariable()
          && equals.getArg2() instanceof NodeValue constant
          && (constant.isIRI() || Util.isSimpleString(constant.asNode()))) {
        constants.add(constant.asNode());
      }
    }
    return alternatives.size() == 1
        || (constants.size() == alternatives.size() && condition.getVarsMentioned().size() == 1);
  }

  private static Stream<Expr> alternatives(Expr condition) {
    return condition instanceof E_LogicalOr either
        ? either.getArgs().stream().flatMap(Optimiser::alternatives)
        : Stream.of(condition);
  }

  private static boolean hasSubquery(Op op) {
    return switch (op) {
      case OpModifier subquery -> true;
      case Op1 one -> hasSubquery(one.getSubOp());
      case Op2 two -> hasSubquery(two.getLeft()) || hasSubquery(two.getRight());
      case OpN many -> many.getElements().stream().anyMatch(Optimiser::hasSubquery);
      default -> false;
    };
  }
}
