package org.talegraph.guard;

import java.util.List;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.index.IndexFactory;
import org.apache.jena.sparql.engine.index.IndexTable;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterProcessBinding;
import org.jspecify.annotations.Nullable;

/**
 * {@code MINUS}. ARQ's own also removes a row that leaves a shared variable unbound, agrees on a
 * second and differs on a third.
 */
final class MinusRows extends QueryIterProcessBinding {
  private final List<Binding> right;
  private final Set<Var> shared;
  private final IndexTable hashed;

  MinusRows(QueryIterator left, QueryIterator right, Set<Var> shared, ExecutionContext context) {
    super(left, context);
    this.right = Iter.toList(right);
    this.shared = shared;
    this.hashed =
        IndexFactory.createIndex(shared, QueryIterPlainWrapper.create(this.right.iterator()));
  }

  @Override
  public @Nullable Binding accept(Binding row) {
    boolean removed =
        hashed.containsCompatibleWithSharedDomain(row)
            && (shared.stream().allMatch(row::contains)
                || right.stream().anyMatch(other -> removes(other, row)));
    return removed ? null : row;
  }

  private boolean removes(Binding other, Binding row) {
    return shared.stream().anyMatch(name -> row.contains(name) && other.contains(name))
        && Algebra.compatible(row, other);
  }
}
