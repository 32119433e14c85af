package org.talegraph.cli.terminal;

import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDF;
import org.talegraph.finding.Finding;
import org.talegraph.release.Report;

/** A report in SHACL's vocabulary. As SHACL defines it, any finding at all ends conformance. */
public final class ReportGraph {
  public static final Map<String, String> PREFIXES = Map.of("sh", SHACL.NS, "dcterms", DCTerms.NS);

  private ReportGraph() {}

  public static Graph of(Report report) {
    Graph graph = GraphMemFactory.createDefaultGraph();
    Node root = NodeFactory.createURI("urn:talegraph:report");
    graph.add(root, RDF.Nodes.type, SHACL.ValidationReport);
    graph.add(root, DCTerms.identifier.asNode(), NodeFactory.createLiteralString(report.release()));
    graph.add(root, SHACL.conforms, NodeValue.makeBoolean(report.findings().isEmpty()).asNode());
    int number = 0;
    for (Finding finding : report.findings()) {
      Node result = NodeFactory.createURI("urn:talegraph:report:%05d".formatted(++number));
      graph.add(root, SHACL.result, result);
      graph.add(result, RDF.Nodes.type, SHACL.ValidationResult);
      graph.add(result, SHACL.resultSeverity, severity(finding));
      graph.add(result, SHACL.resultMessage, NodeFactory.createLiteralString(finding.describe()));
      graph.add(
          result,
          SHACL.sourceConstraintComponent,
          NodeFactory.createURI("urn:talegraph:finding:" + finding.code()));
      graph.add(
          result,
          SHACL.focusNode,
          finding.focus() == null ? root : NodeFactory.createURI(finding.focus()));
      if (finding.value() != null) {
        graph.add(result, SHACL.value, NodeFactory.createLiteralString(finding.value()));
      }
    }
    return graph;
  }

  private static Node severity(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> SHACL.Violation;
      case WARNING -> SHACL.Warning;
      case INFO -> SHACL.Info;
    };
  }
}
