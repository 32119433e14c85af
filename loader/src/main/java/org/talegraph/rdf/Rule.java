package org.talegraph.rdf;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryException;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.UpdateExec;
import org.apache.jena.sparql.graph.GraphWrapper;
import org.apache.jena.sparql.modify.request.UpdateData;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateRequest;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;

/**
 * A change to a graph: a CONSTRUCT ({@code .rq}) whose triples are added, or an update ({@code
 * .ru}). When it changes something it says so, in the words of its opening comment.
 */
public record Rule(SparqlFile file) {

  public void apply(Graph graph, String base, Findings findings) {
    Severity severity = severity();
    Changes changes = new Changes(graph);
    if (file.path().endsWith(".ru")) {
      update(changes, base);
    } else {
      construct(changes, base);
    }
    if (changes.added + changes.removed > 0) {
      String summary = file.summary().isEmpty() ? "A rule changed the graph." : file.summary();
      findings.add(
          Finding.of(
              severity,
              file.name(),
              "%s (Rule %s; triples added: %d, removed: %d.)"
                  .formatted(summary, file.name(), changes.added, changes.removed)));
    }
  }

  private Severity severity() {
    return switch (file.settings().getOrDefault("severity", "info")) {
      case "info" -> Severity.INFO;
      case "warning" -> Severity.WARNING;
      case "error" -> Severity.ERROR;
      default -> throw file.wrong("The severity must be info, warning or error.");
    };
  }

  private void construct(Changes graph, String base) {
    List<Triple> made = new ArrayList<>();
    new Construction(file, base)
        .run(
            graph.get(),
            List.of(),
            List.of(BindingFactory.empty()),
            (solution, triples) -> made.addAll(triples));
    made.forEach(graph::add);
  }

  private void update(Graph graph, String base) {
    UpdateRequest request = file.update(base);
    for (Update step : request) {
      if (!(step instanceof UpdateModify
          || step instanceof UpdateDeleteWhere
          || step instanceof UpdateData)) {
        throw file.wrong("A rule may only INSERT and DELETE.");
      }
    }
    try {
      UpdateExec.dataset(DatasetGraphFactory.wrap(graph)).update(request).execute();
    } catch (QueryException | UnsupportedOperationException e) {
      throw file.wrong("The rule failed: " + e.getMessage());
    }
  }

  /** Counts what really changes; a rule often restates what is there. */
  private static final class Changes extends GraphWrapper {
    long added;
    long removed;

    Changes(Graph graph) {
      super(graph);
    }

    @Override
    public void add(Triple triple) {
      if (!contains(triple)) {
        added++;
        super.add(triple);
      }
    }

    @Override
    public void delete(Triple triple) {
      if (contains(triple)) {
        removed++;
        super.delete(triple);
      }
    }
  }
}
