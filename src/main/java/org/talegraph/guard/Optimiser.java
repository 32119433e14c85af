package org.talegraph.guard;

import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpModifier;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.optimize.OptimizerStd;
import org.apache.jena.sparql.algebra.optimize.TransformJoinStrategy;
import org.apache.jena.sparql.util.Context;

/**
 * ARQ's optimiser, but no rows flow into a subquery. ARQ lets them where the subquery is wrapped in
 * a group or has only DISTINCT, and then applies its LIMIT or DISTINCT to the outer rows too.
 */
final class Optimiser extends OptimizerStd {
  Optimiser(Context context) {
    super(context);
  }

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
