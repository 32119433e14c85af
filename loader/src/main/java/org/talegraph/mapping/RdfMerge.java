package org.talegraph.mapping;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Progress.Stage;
import org.talegraph.source.ReleaseSource;
import org.talegraph.table.Origins;

/** Adds the RDF files of a release to its graph, and notes which file describes what. */
final class RdfMerge extends StreamRDFBase {
  private static final int TRIPLES_PER_REPORT = 50_000;

  private final Graph graph;
  private final Origins origins;
  private final Findings findings;
  private final Progress progress;
  private String file = "";
  private Node subject = Node.ANY;
  private long triples;

  RdfMerge(Graph graph, Origins origins, Findings findings, Progress progress) {
    this.graph = graph;
    this.origins = origins;
    this.findings = findings;
    this.progress = progress;
  }

  void read(ReleaseSource source, String base) {
    for (String name : source.rdfFiles()) {
      file = name;
      long before = triples;
      if (source.readRdf(name, base, this) && triples == before) {
        findings.add(Finding.info("empty-file", "The file holds no triples.").inFile(name));
      }
    }
  }

  @Override
  public void triple(Triple triple) {
    graph.add(triple);
    if (!triple.getSubject().equals(subject)) {
      subject = triple.getSubject();
      origins.put(subject, file);
    }
    if (++triples % TRIPLES_PER_REPORT == 0) {
      progress.report(Stage.READING, triples, 0);
    }
  }
}
