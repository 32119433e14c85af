package org.talegraph.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterRoot;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowBinding;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/** Steps that ARQ runs on TDB2, with rows turned into its bindings and back. */
final class Fallback implements AutoCloseable {
  private final Host host;
  private final ExecutionContext context;
  private final RowTerms terms;
  private final List<QueryIterator> opened = new ArrayList<>();

  Fallback(Host host, ExecutionContext context, Execution run) {
    this.host = host;
    this.context = context;
    this.terms = run.terms();
  }

  /** An operator that nothing flows into. */
  Source source(Op op, Scope scope) {
    Slots written = scope.slots(OpVars.visibleVars(op));
    Map<Var, Integer> columns = scope.variablesOf(written);
    return new Source(
        Slots.NONE, written, wanted -> run(op, QueryIterRoot.create(context), columns));
  }

  /** An operator that rows with the variables {@code before} flow into. */
  Step step(Op op, Slots before, Scope scope) {
    Slots written = scope.slots(OpVars.visibleVars(op));
    Map<Var, Integer> in = scope.variablesOf(before);
    Map<Var, Integer> out = scope.variablesOf(before.or(written));
    return new Step() {
      @Override
      public Uses uses() {
        return new Uses(Slots.NONE, written, before, true);
      }

      @Override
      public Rows open(Rows input, Slots wanted) {
        return run(
            op, QueryIterPlainWrapper.create(RowBinding.all(input, in, terms), context), out);
      }
    };
  }

  @Override
  public void close() {
    opened.forEach(QueryIterator::close);
  }

  private Rows run(Op op, QueryIterator input, Map<Var, Integer> columns) {
    QueryIterator bindings = host.leaveToArq(op, input);
    opened.add(bindings);
    return RowBinding.rows(bindings, columns, terms);
  }
}
