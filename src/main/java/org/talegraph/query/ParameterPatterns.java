package org.talegraph.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;

/** Finds where a query looks a parameter up. Run alone, those patterns give its values. */
final class ParameterPatterns extends ElementVisitorBase {
  private final Var variable;
  private final List<ElementPathBlock> blocks = new ArrayList<>();

  private ParameterPatterns(Var variable) {
    this.variable = variable;
  }

  /** The first run of triple patterns that has the parameter in it. */
  static Optional<ElementPathBlock> of(Query query, Parameter parameter) {
    ParameterPatterns patterns = new ParameterPatterns(parameter.variable());
    if (query.getQueryPattern() != null) {
      ElementWalker.walk(query.getQueryPattern(), patterns);
    }
    return patterns.blocks.stream().findFirst();
  }

  @Override
  public void visit(ElementPathBlock block) {
    if (block.getPattern().getList().stream().anyMatch(this::mentions)) {
      blocks.add(block);
    }
  }

  @Override
  public void visit(ElementSubQuery inner) {
    ElementWalker.walk(inner.getQuery().getQueryPattern(), this);
  }

  private boolean mentions(TriplePath pattern) {
    return variable.equals(pattern.getSubject())
        || variable.equals(pattern.getPredicate())
        || variable.equals(pattern.getObject());
  }
}
