package org.talegraph.engine.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowBinding;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.order.FirstDay;
import org.talegraph.triples.Ordinal;

/**
 * The six comparisons. Resources, strings, small integers and days are compared by their numbers,
 * and all else by ARQ.
 */
final class Comparisons {
  private static final int UNDECIDED = Integer.MIN_VALUE;

  /** Each tells from the sign of a comparison whether it holds. */
  private static final Map<Class<?>, IntPredicate> OPERATORS =
      Map.of(
          E_Equals.class, order -> order == 0,
          E_NotEquals.class, order -> order != 0,
          E_LessThan.class, order -> order < 0,
          E_LessThanOrEqual.class, order -> order <= 0,
          E_GreaterThan.class, order -> order > 0,
          E_GreaterThanOrEqual.class, order -> order >= 0);

  private static final Var LEFT = Var.alloc("left");
  private static final Var RIGHT = Var.alloc("right");

  private final boolean isEquality;
  private final boolean leftByFirstDay;
  private final boolean rightByFirstDay;

  /** The result where the left is less, equal and greater. */
  private final int[] outcomes;

  private final ArqCall general;
  private final RowTerms terms;

  private Comparisons(ExprFunction2 operator, Evaluator left, Evaluator right, Execution run) {
    IntPredicate holds = Objects.requireNonNull(OPERATORS.get(operator.getClass()));
    this.terms = run.terms();
    this.isEquality = holds.test(-1) == holds.test(1);
    this.leftByFirstDay = operator.getArg1() instanceof FirstDay;
    this.rightByFirstDay = operator.getArg2() instanceof FirstDay;
    this.outcomes = IntStream.of(-1, 0, 1).map(order -> terms.of(holds.test(order))).toArray();
    Map<Var, Evaluator> operands = new LinkedHashMap<>();
    operands.put(LEFT, left);
    operands.put(RIGHT, right);
    this.general =
        new ArqCall(
            operator.copy(reader(LEFT, leftByFirstDay), reader(RIGHT, rightByFirstDay)),
            operands,
            true,
            run);
  }

  static boolean is(Expr expr) {
    return OPERATORS.containsKey(expr.getClass());
  }

  /** The expression whose value is compared. */
  static Expr operand(Expr argument) {
    return argument instanceof FirstDay day ? day.getArg() : argument;
  }

  /** The evaluators are those of the two {@linkplain #operand operands}. */
  static Evaluator of(ExprFunction2 operator, Evaluator left, Evaluator right, Execution run) {
    Comparisons comparison = new Comparisons(operator, left, right, run);
    return Evaluator.over(
        List.of(left, right),
        rows -> comparison.apply(left.values(rows), right.values(rows), rows.size()));
  }

  private static Expr reader(Var name, boolean byFirstDay) {
    return byFirstDay ? FirstDay.of(RowBinding.reader(name)) : RowBinding.reader(name);
  }

  private int[] apply(int[] left, int[] right, int rows) {
    int[] results = new int[rows];
    int[] open = new int[rows];
    int count = 0;
    for (int row = 0; row < rows; row++) {
      if (left[row] != 0 && right[row] != 0) {
        int order = order(left[row], right[row]);
        if (order == UNDECIDED) {
          open[count++] = row;
        } else {
          results[row] = outcomes[Integer.signum(order) + 1];
        }
      }
    }
    int[] rest =
        general.apply(
            new int[][] {Batch.pick(left, open, count), Batch.pick(right, open, count)}, count);
    for (int i = 0; i < count; i++) {
      results[open[i]] = rest[i];
    }
    return results;
  }

  private int order(int left, int right) {
    if (isEquality
        && (terms.isResource(left) || terms.isResource(right) || terms.goByText(left, right))) {
      return Integer.compare(left, right);
    }
    int one = leftByFirstDay ? Ordinal.asDay(terms.ordinal(left)) : terms.ordinal(left);
    int other = rightByFirstDay ? Ordinal.asDay(terms.ordinal(right)) : terms.ordinal(right);
    if (Ordinal.comparable(one, other)) {
      return Integer.compare(one, other);
    }
    return terms.isString(left) && terms.isString(right) ? terms.compare(left, right) : UNDECIDED;
  }
}
