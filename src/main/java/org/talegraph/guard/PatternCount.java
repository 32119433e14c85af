package org.talegraph.guard;

import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;

/**
 * Counts triple patterns once commas and collections are written out. TDB2 orders them in quadratic
 * time, and cannot be stopped meanwhile.
 */
final class PatternCount extends OpVisitorBase {
  private long count;

  private PatternCount() {}

  static long of(Op op) {
    PatternCount patterns = new PatternCount();
    Walker.walk(op, patterns, new ExprVisitorBase());
    return patterns.count;
  }

  @Override
  public void visit(OpBGP patterns) {
    count += patterns.getPattern().size();
  }

  @Override
  public void visit(OpPath path) {
    count += steps(path.getTriplePath().getPath());
  }

  private static long steps(Path path) {
    return switch (path) {
      case P_Path1 one -> steps(one.getSubPath());
      case P_Path2 two -> steps(two.getLeft()) + steps(two.getRight());
      default -> 1;
    };
  }
}
