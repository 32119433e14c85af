package org.talegraph.engine.expression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_DateTimeYear;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_IsBlank;
import org.apache.jena.sparql.expr.E_IsIRI;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_IsURI;
import org.apache.jena.sparql.expr.E_Lang;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction0;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunction3;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.Unstable;
import org.talegraph.engine.join.Probe;
import org.talegraph.engine.plan.Pipeline;
import org.talegraph.engine.plan.Uncovered;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowBinding;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.triples.Ordinal;

/**
 * Turns expressions into evaluators. What can be told from the numbers of terms is done here, and
 * the rest is left to ARQ in pieces that are as large as possible.
 */
public final class Evaluators {
  /** The place in a query where an expression stands. */
  public interface Surroundings {
    int slot(Var variable);

    /** A slot that no variable has. */
    int freshSlot();

    /** The pattern of an EXISTS, whose joins obey the probe. */
    Pipeline pattern(Op op, Probe probe);
  }

  private static final Set<Class<?>> OF_KIND_ALONE =
      Set.of(
          E_Lang.class,
          E_Datatype.class,
          E_IsIRI.class,
          E_IsURI.class,
          E_IsBlank.class,
          E_IsLiteral.class);

  private final Surroundings around;
  private final Execution run;
  private final RowTerms terms;

  public Evaluators(Surroundings around, Execution run) {
    this.around = around;
    this.run = run;
    this.terms = run.terms();
  }

  public Evaluator value(Expr expr) {
    if (expr.isConstant()) {
      int id = terms.id(expr.getConstant().asNode());
      return Evaluator.over(
          List.of(),
          rows -> {
            int[] same = new int[rows.size()];
            Arrays.fill(same, id);
            return same;
          });
    }
    if (expr instanceof ExprVar || expr instanceof ExprAggregator) {
      return Evaluator.column(around.slot(variableOf(expr)));
    }
    if (isShortcut(expr)) {
      ExprFunction1 function = (ExprFunction1) expr;
      return expr instanceof E_DateTimeYear ? year(function) : ofKind(function);
    }
    return isLogical(expr) ? condition(expr) : call(expr, false);
  }

  /** Gives the effective boolean value. */
  public Evaluator condition(Expr expr) {
    return switch (expr) {
      case E_LogicalAnd both ->
          decidedBy(false, condition(both.getArg1()), condition(both.getArg2()));
      case E_LogicalOr either ->
          decidedBy(true, condition(either.getArg1()), condition(either.getArg2()));
      case E_LogicalNot not -> not(condition(not.getArg()));
      case E_Exists exists -> existence(exists);
      case E_NotExists none -> not(existence(none));
      case E_Bound bound when bound.getArg().isVariable() ->
          each(value(bound.getArg()), id -> terms.of(id != 0));
      case ExprFunction2 operator when isQuickComparison(operator) ->
          Comparisons.of(
              operator,
              value(Comparisons.operand(operator.getArg1())),
              value(Comparisons.operand(operator.getArg2())),
              run);
      default -> call(expr, true);
    };
  }

  private static boolean isLogical(Expr expr) {
    return expr instanceof E_LogicalAnd
        || expr instanceof E_LogicalOr
        || expr instanceof E_LogicalNot
        || expr instanceof E_Exists
        || expr instanceof E_NotExists
        || (expr instanceof ExprFunction2 operator && isQuickComparison(operator));
  }

  private static boolean isShortcut(Expr expr) {
    return (expr instanceof E_DateTimeYear || OF_KIND_ALONE.contains(expr.getClass()))
        && ((ExprFunction1) expr).getArg().isVariable();
  }

  /** A computed value is better compared with a constant inside ARQ, where it needs no number. */
  private static boolean isQuickComparison(ExprFunction2 operator) {
    if (!Comparisons.is(operator)) {
      return false;
    }
    List<Expr> operands = operator.getArgs().stream().map(Comparisons::operand).toList();
    return operands.stream().noneMatch(Expr::isConstant)
        || operands.stream().allMatch(operand -> !operand.isFunction() || isShortcut(operand));
  }

  private static Var variableOf(Expr expr) {
    return expr instanceof ExprAggregator aggregate ? aggregate.getVar() : expr.asVar();
  }

  /**
   * {@code &&} and {@code ||}: one operand that has the deciding value outweighs an error in the
   * other.
   */
  private Evaluator decidedBy(boolean deciding, Evaluator first, Evaluator second) {
    int decided = terms.of(deciding);
    return Evaluator.over(
        List.of(first, second),
        rows -> {
          int[] results = Arrays.copyOf(first.values(rows), rows.size());
          int[] open =
              IntStream.range(0, rows.size()).filter(row -> results[row] != decided).toArray();
          int[] rest = second.values(rows.only(second.uses().all()).pick(open, open.length));
          for (int i = 0; i < open.length; i++) {
            if (rest[i] == decided || rest[i] == 0) {
              results[open[i]] = rest[i];
            }
          }
          return results;
        });
  }

  private Evaluator not(Evaluator condition) {
    return each(condition, truth -> truth == 0 ? 0 : terms.of(truth != terms.of(true)));
  }

  private Evaluator existence(ExprFunctionOp exists) {
    Probe probe = new Probe(around.freshSlot());
    return new Existence(around.pattern(exists.getGraphPattern(), probe), probe, run);
  }

  private Evaluator year(ExprFunction1 function) {
    return byKey(
        function,
        id -> {
          int year = Ordinal.year(terms.ordinal(id));
          return year == 0 ? id : -year;
        });
  }

  private Evaluator ofKind(ExprFunction1 function) {
    return byKey(function, id -> id == 0 ? -1 : terms.kind(id));
  }

  /** A function of one variable that gives the same value for all the terms with one key. */
  private Evaluator byKey(ExprFunction1 function, IntUnaryOperator key) {
    Evaluator argument = value(function.getArg());
    Evaluator keys = each(argument, key);
    Evaluator general =
        new ArqCall(function, Map.of(function.getArg().asVar(), argument), false, run);
    ValueMemo memo = new ValueMemo(1, run.meter());
    return Evaluator.over(
        List.of(keys),
        rows ->
            memo.results(
                new int[][] {keys.values(rows)},
                rows.size(),
                fresh -> general.values(rows.pick(fresh, fresh.length))));
  }

  private static Evaluator each(Evaluator operand, IntUnaryOperator change) {
    return Evaluator.over(
        List.of(operand),
        rows -> {
          int[] values = operand.values(rows);
          int[] changed = new int[rows.size()];
          Arrays.setAll(changed, row -> change.applyAsInt(values[row]));
          return changed;
        });
  }

  private Evaluator call(Expr expr, boolean isCondition) {
    Map<Var, Evaluator> operands = new LinkedHashMap<>();
    return new ArqCall(overOperands(expr, operands, true), operands, isCondition, run);
  }

  /**
   * A copy of the expression that reads the operands which it adds: its variables and, if it {@code
   * mayCut}, the parts that are quicker here.
   */
  private Expr overOperands(Expr expr, Map<Var, Evaluator> operands, boolean mayCut) {
    if (expr instanceof ExprVar || expr instanceof ExprAggregator) {
      operands.computeIfAbsent(variableOf(expr), variable -> value(expr));
      return RowBinding.reader(variableOf(expr));
    }
    if (mayCut && (isShortcut(expr) || expr instanceof ExprFunctionOp)) {
      Var name = Var.alloc("." + operands.size() + ".part");
      operands.put(name, value(expr));
      return RowBinding.reader(name);
    }
    UnaryOperator<Expr> inner =
        part -> overOperands(part, operands, mayCut && !(expr instanceof BindsVariable));
    return switch (expr) {
      case NodeValue constant -> constant;
      case ExprFunction0 function -> function;
      // BNODE with an argument tells rows apart by the identity of ARQ's own objects.
      case ExprFunction1 function when !(function instanceof Unstable) ->
          function.copy(inner.apply(function.getArg()));
      case ExprFunction2 function ->
          function.copy(inner.apply(function.getArg1()), inner.apply(function.getArg2()));
      case ExprFunction3 function ->
          function.copy(
              inner.apply(function.getArg1()),
              inner.apply(function.getArg2()),
              inner.apply(function.getArg3()));
      case ExprFunctionN function ->
          built(function.copy(new ExprList(function.getArgs().stream().map(inner).toList())));
      default -> throw new Uncovered();
    };
  }

  /** ARQ would look the function up at its first call, which threads could make together. */
  private Expr built(Expr expr) {
    if (expr instanceof E_Function call) {
      call.buildFunction(run.env().getContext());
    }
    return expr;
  }
}
