package org.talegraph.rdf;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.jspecify.annotations.Nullable;

/**
 * A CONSTRUCT query that tells which solution gave which triples. The blank nodes of its template
 * are the same on every run, where Jena's would be random.
 */
public final class Construction {
  private final SparqlFile file;
  private final Query query;
  private long solutions;

  public Construction(SparqlFile file, String base) {
    this.file = file;
    this.query = file.query(base);
    if (!query.isConstructType() || query.hasGroupBy() || query.hasLimit() || query.hasOffset()) {
      throw file.wrong(
          "A rule in an .rq file must be a CONSTRUCT without GROUP BY, LIMIT or OFFSET.");
    }
  }

  /** Solves the pattern in {@code graph}, as if it began with a VALUES block of {@code rows}. */
  public void run(
      Graph graph, List<Var> columns, List<Binding> rows, BiConsumer<Binding, List<Triple>> sink) {
    ElementGroup pattern = new ElementGroup();
    pattern.addElement(new ElementData(columns, rows));
    ((ElementGroup) query.getQueryPattern()).getElements().forEach(pattern::addElement);
    Query select = new Query(query.getPrologue());
    select.setQuerySelectType();
    select.setQueryResultStar(true);
    select.setQueryPattern(pattern);
    if (query.hasValues()) {
      select.setValuesDataBlock(query.getValuesVariables(), query.getValuesData());
    }
    try (QueryExec execution = QueryExec.graph(graph).query(select).build()) {
      for (Iterator<Binding> all = execution.select(); all.hasNext(); solutions++) {
        Binding solution = all.next();
        sink.accept(solution, instantiate(solution));
      }
    } catch (QueryException e) {
      throw file.wrong("The rule failed: " + e.getMessage());
    }
  }

  private List<Triple> instantiate(Binding solution) {
    List<Triple> triples = new ArrayList<>();
    List<Node> blanks = new ArrayList<>();
    for (Triple template : query.getConstructTemplate().getTriples()) {
      Node subject = term(template.getSubject(), solution, blanks);
      Node property = term(template.getPredicate(), solution, blanks);
      Node value = term(template.getObject(), solution, blanks);
      if (subject != null
          && !subject.isLiteral()
          && property != null
          && property.isURI()
          && value != null) {
        triples.add(Triple.create(subject, property, value));
      }
    }
    return triples;
  }

  private @Nullable Node term(Node template, Binding solution, List<Node> blanks) {
    if (!template.isBlank()) {
      return template instanceof Var variable ? solution.get(variable) : template;
    }
    if (!blanks.contains(template)) {
      blanks.add(template);
    }
    return NodeFactory.createBlankNode(
        file.name() + "-" + solutions + "-" + blanks.indexOf(template));
  }
}
