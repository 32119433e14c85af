package org.talegraph.engine;

import java.util.BitSet;
import java.util.Map;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowBinding;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.engine.row.Rows;
import org.talegraph.triples.TripleIndex;

/** The way in: algebra goes in and bindings come out, as from any of ARQ's operators. */
public final class Engine {
  private Engine() {}

  /**
   * Whether an operator only computes values that go straight out. ARQ does that without holding
   * them, on the engine's rows.
   */
  public static boolean isBetterStreamed(Op op) {
    if (op instanceof OpSlice || op instanceof OpProject) {
      return isBetterStreamed(((Op1) op).getSubOp());
    }
    return op instanceof OpExtend bind && !(bind.getSubOp() instanceof OpGroup);
  }

  /** The rows of an operator on the default graph, which nothing flows into. */
  public static QueryIterator evaluate(
      Op op, TripleIndex index, Host host, ExecutionContext context) {
    Execution run = new Execution(index, new RowTerms(index.terms(), host), host, context);
    Scope scope = new Scope();
    Fallback fallback = new Fallback(host, context, run);
    Source source =
        new Compiler(new Compiler.Shared(run, host, fallback, new BitSet()), scope, Inflow.NONE)
            .source(op);
    Map<Var, Integer> visible = scope.variablesOf(source.uses().writes());
    Rows rows = source.open(scope.visible(source.uses().writes()));
    return new QueryIterPlainWrapper(RowBinding.all(rows, visible, run.terms()), context) {
      @Override
      protected void closeIterator() {
        fallback.close();
        super.closeIterator();
      }
    };
  }
}
