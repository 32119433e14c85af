package org.talegraph.validation;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.shared.JenaException;
import org.apache.jena.system.G;
import org.apache.jena.system.GList;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.profile.Tg;
import org.talegraph.vocabulary.Rdf;

/**
 * The quality figures of a profile. They are shapes and not queries because a shape is screened
 * several times faster than SPARQL counts.
 */
record Figures(List<Figure> all, ShapeCheck shapes) {
  private static final Node SECTIONS = Tg.term("sections");
  private static final Node FIGURES = Tg.term("figures");
  private static final Node NAME = Tg.term("name");
  private static final Node AMONG = Tg.term("among");
  private static final Node SHARES = Tg.term("shares");

  /**
   * How many resources conform to {@code shape}.
   *
   * @param among the shape whose conforming targets are the resources looked at
   * @param share whether the percentage is given too
   */
  record Figure(String section, String name, Node shape, Node among, boolean share) {}

  static Figures read(Configuration configuration, String folder) {
    Graph graph = ShapeCheck.merged(configuration, folder);
    List<Figure> figures = new ArrayList<>();
    try {
      for (Node list : G.allSP(graph, Node.ANY, SECTIONS)) {
        GList.members(graph, list).forEach(section -> figures.addAll(ofSection(graph, section)));
      }
    } catch (JenaException | UnsupportedOperationException e) {
      throw TalegraphException.invalid(
          folder
              + ": a section needs tg:name and a list tg:figures, and a figure tg:name and tg:among.");
    }
    for (Figure figure : figures) {
      declare(graph, figure.shape());
      declare(graph, figure.among());
    }
    return new Figures(figures, ShapeCheck.parse(graph, folder));
  }

  private static List<Figure> ofSection(Graph graph, Node section) {
    String name = G.getOneSP(graph, section, NAME).getLiteralLexicalForm();
    Node shares = G.getZeroOrOneSP(graph, section, SHARES);
    return GList.members(graph, G.getOneSP(graph, section, FIGURES)).stream()
        .map(
            figure ->
                new Figure(
                    name,
                    G.getOneSP(graph, figure, NAME).getLiteralLexicalForm(),
                    figure,
                    G.getOneSP(graph, figure, AMONG),
                    shares != null && shares.getLiteralLexicalForm().equals("true")))
        .toList();
  }

  /** Jena parses a shape with no target only if it is declared. */
  private static void declare(Graph graph, Node shape) {
    boolean hasPath = graph.contains(shape, SHACL.path, Node.ANY);
    graph.add(shape, Rdf.TYPE, hasPath ? SHACL.PropertyShape : SHACL.NodeShape);
  }
}
