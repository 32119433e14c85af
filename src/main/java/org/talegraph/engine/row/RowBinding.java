package org.talegraph.engine.row;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.jspecify.annotations.Nullable;

/** One row as ARQ sees it. A term is read only when it is asked for. */
public final class RowBinding extends BindingBase {
  private final List<Var> variables;
  private final int[][] columns;
  private final int row;
  private final RowTerms terms;

  public RowBinding(List<Var> variables, int[][] columns, int row, RowTerms terms) {
    super(null);
    this.variables = variables;
    this.columns = columns;
    this.row = row;
    this.terms = terms;
  }

  /** The rows, with the columns that {@code slots} names. */
  public static Iterator<Binding> all(Rows rows, Map<Var, Integer> slots, RowTerms terms) {
    List<Var> variables = List.copyOf(slots.keySet());
    int[] numbers = slots.values().stream().mapToInt(Integer::intValue).toArray();
    return new Iterator<>() {
      private int[][] columns = new int[0][];
      private int size;
      private int row;

      @Override
      public boolean hasNext() {
        Batch batch = row < size ? null : rows.next();
        if (batch != null) {
          columns = batch.columns(numbers);
          size = batch.size();
          row = 0;
        }
        return row < size;
      }

      @Override
      public Binding next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return new RowBinding(variables, columns, row++, terms);
      }
    };
  }

  /** The other way. Batches start small, so that little is read for a query that stops early. */
  public static Rows rows(Iterator<Binding> bindings, Map<Var, Integer> slots, RowTerms terms) {
    List<Var> variables = List.copyOf(slots.keySet());
    int[] numbers = slots.values().stream().mapToInt(Integer::intValue).toArray();
    return new Rows() {
      private int capacity = 1;

      @Override
      public @Nullable Batch next() {
        capacity = Math.min(Batch.MOST_ROWS, 4 * capacity);
        int[][] columns = new int[numbers.length][capacity];
        int size = 0;
        for (; size < capacity && bindings.hasNext(); size++) {
          Binding binding = bindings.next();
          for (int i = 0; i < numbers.length; i++) {
            columns[i][size] = terms.id(binding.get(variables.get(i)));
          }
        }
        return size == 0 ? null : Batch.ofSize(size).with(numbers, columns);
      }
    };
  }

  /** A variable whose value comes from such a row without being parsed again. */
  public static Expr reader(Var variable) {
    return new ExprVar(variable) {
      @Override
      public NodeValue eval(Binding binding, FunctionEnv env) {
        if (binding instanceof RowBinding own && own.id(variable) != 0) {
          return own.terms.value(own.id(variable));
        }
        return super.eval(binding, env);
      }
    };
  }

  @Override
  protected Iterator<Var> vars1() {
    return Iter.filter(variables.iterator(), this::contains1);
  }

  @Override
  protected int size1() {
    return (int) Iter.count(vars1());
  }

  @Override
  protected boolean isEmpty1() {
    return !vars1().hasNext();
  }

  @Override
  protected boolean contains1(Var variable) {
    return id(variable) != 0;
  }

  @Override
  protected @Nullable Node get1(Var variable) {
    int id = id(variable);
    return id == 0 ? null : terms.node(id);
  }

  @Override
  protected Binding detachWithNewParent(Binding parent) {
    return this;
  }

  private int id(Var variable) {
    int index = variables.indexOf(variable);
    return index < 0 ? 0 : columns[index][row];
  }
}
