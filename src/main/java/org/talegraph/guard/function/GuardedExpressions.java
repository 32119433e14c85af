package org.talegraph.guard.function;

import static org.talegraph.guard.function.AllowedFunctions.FN;
import static org.talegraph.guard.function.AllowedFunctions.MATH;

import java.util.function.UnaryOperator;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_IRI;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrAfter;
import org.apache.jena.sparql.expr.E_StrBefore;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrContains;
import org.apache.jena.sparql.expr.E_StrDatatype;
import org.apache.jena.sparql.expr.E_StrEncodeForURI;
import org.apache.jena.sparql.expr.E_StrLang;
import org.apache.jena.sparql.expr.E_StrLowerCase;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.E_StrUpperCase;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.vocabulary.XSD;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.limit.Bounded;
import org.talegraph.guard.limit.Budget;
import org.talegraph.order.FirstDay;

/**
 * Swaps each function whose single call could run long or build a huge value for one that watches
 * the budget. It must come before the planner, which evaluates constant expressions.
 */
public final class GuardedExpressions extends ExprTransformCopy {
  private final Budget budget;

  private GuardedExpressions(Budget budget) {
    this.budget = budget;
  }

  public static Op in(Op op, Budget budget) {
    GuardedExpressions expressions = new GuardedExpressions(budget);
    TransformCopy assignments =
        new TransformCopy() {
          /** One row can have many assignments, and ARQ looks for a stop only between rows. */
          @Override
          public Op transform(OpExtend extend, Op input) {
            VarExprList guarded = new VarExprList();
            extend
                .getVarExprList()
                .forEachVarExpr(
                    (name, expr) ->
                        guarded.add(name, expr.isFunction() ? expressions.value(expr) : expr));
            return OpExtend.create(input, guarded);
          }
        };
    return Transformer.transform(assignments, expressions, op);
  }

  @Override
  public Expr transform(ExprFunction1 function, Expr argument) {
    return switch (function) {
      case E_StrLowerCase lower -> QuickCase.LOWER.of(argument);
      case E_StrUpperCase upper -> QuickCase.UPPER.of(argument);
      case E_IRI iri -> iri.copy(operand(argument));
      case E_StrEncodeForURI encode -> value(encode.copy(argument));
      default -> super.transform(function, argument);
    };
  }

  /** Reading a number and searching for a string both take quadratic time at worst. */
  @Override
  public Expr transform(ExprFunction2 function, Expr left, Expr right) {
    if (function instanceof E_Multiply || function instanceof E_Divide) {
      return operand(function.copy(left, right));
    }
    if (function instanceof E_StrContains
        || function instanceof E_StrBefore
        || function instanceof E_StrAfter) {
      return new GuardedSearch(function, left, right, budget);
    }
    if (FirstDay.appliesTo(function)) {
      return function.copy(FirstDay.of(left), FirstDay.of(right));
    }
    if (function instanceof E_StrDatatype) {
      return value(function.copy(operand(left), right));
    }
    if (function instanceof E_StrLang) {
      return function.copy(left, new LanguageTag(right));
    }
    // These can give a duration.
    if (function instanceof E_Subtract || function instanceof E_Add) {
      return value(function.copy(left, right));
    }
    return super.transform(function, left, right);
  }

  @Override
  public Expr transform(ExprFunctionN function, ExprList args) {
    return switch (function) {
      case E_Regex regex -> GuardedRegex.regex(args, budget);
      case E_StrReplace replace -> GuardedRegex.replace(args, budget);
      case E_StrConcat concat -> new GuardedConcat(args, budget);
      case E_Function call -> call(call.getFunctionIRI(), args);
      default -> super.transform(function, args);
    };
  }

  private Expr call(String iri, ExprList args) {
    if (!AllowedFunctions.INSTANCE.isRegistered(iri)) {
      throw TalegraphException.invalid(
          "The function <%s> is not allowed here. Use those of SPARQL 1.1, or an XSD cast."
              .formatted(iri));
    }
    return switch (iri) {
      case FN + "matches" -> GuardedRegex.regex(args, budget);
      case FN + "replace" -> GuardedRegex.replace(args, budget);
      case FN + "concat" -> new GuardedConcat(each(args, GuardedExpressions::asString), budget);
      // ARQ raises whole numbers exactly, however long that takes; XPath asks for doubles.
      case MATH + "pow", MATH + "exp10" -> new E_Function(iri, each(args, this::asDouble));
      default -> {
        boolean readsNumber = iri.startsWith(XSD.NS) && !iri.equals(XSD.xstring.getURI());
        ExprList guarded = new ExprList();
        args.forEach(arg -> guarded.add(readsNumber || !guarded.isEmpty() ? operand(arg) : arg));
        yield value(new E_Function(iri, guarded));
      }
    };
  }

  private static Expr asString(Expr expr) {
    return new E_Function(XSD.xstring.getURI(), new ExprList(expr));
  }

  private Expr asDouble(Expr expr) {
    return new E_Function(XSD.xdouble.getURI(), new ExprList(operand(expr)));
  }

  private static ExprList each(ExprList args, UnaryOperator<Expr> change) {
    return new ExprList(args.getList().stream().map(change).toList());
  }

  private Expr value(Expr expr) {
    return new Bounded(expr, budget::checkValue);
  }

  private Expr operand(Expr expr) {
    return new Bounded(expr, budget::checkOperand);
  }
}
