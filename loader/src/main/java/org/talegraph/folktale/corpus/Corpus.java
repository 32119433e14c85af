package org.talegraph.folktale.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.language.Languages;
import org.talegraph.table.Origins;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Rdf;

/** The graph being built, with the base of its IRIs and the report that goes with it. */
public record Corpus(
    String base,
    Graph graph,
    Origins origins,
    Findings findings,
    Languages languages,
    Tagging tagging) {

  /** The resource {@code {base}{folder}/{id}}; whatever the id holds, it stays one segment. */
  public Node resource(String folder, String id) {
    return NodeFactory.createURI(base + folder + "/" + segment(id));
  }

  public void add(Node subject, Node predicate, Node object) {
    graph.add(subject, predicate, object);
  }

  public void addTypes(Node subject, Node... classes) {
    for (Node type : classes) {
      add(subject, Rdf.TYPE, type);
    }
  }

  /** Adds a plain literal, unless the text is empty. */
  public void addText(Node subject, Node predicate, String text) {
    if (!text.isEmpty()) {
      add(subject, predicate, NodeFactory.createLiteralString(text));
    }
  }

  public void addEnglish(Node subject, Node predicate, String text) {
    addText(subject, predicate, text, "en");
  }

  public void addProse(Node subject, Node predicate, String text) {
    addText(subject, predicate, text, tagging.ofProse(text));
  }

  public void addTerm(Node subject, Node predicate, String text) {
    addText(subject, predicate, text, tagging.ofTerm(text));
  }

  public void addName(Node subject, Node predicate, String text) {
    addText(subject, predicate, text, tagging.ofName(text));
  }

  /**
   * The tag of a column such as {@code title_en}: its own, unless the curator mapped a header to
   * it.
   */
  public String tagOf(Row row, String column, String own) {
    return row.isMapped(column) ? tagging.ofProse(row.get(column)) : own;
  }

  /** The empty {@code language} gives a plain literal. */
  public void addText(Node subject, Node predicate, String text, String language) {
    if (!text.isEmpty()) {
      add(subject, predicate, NodeFactory.createLiteralLang(text, language));
    }
  }

  public void addTyped(Node subject, Node predicate, int number, XSDDatatype datatype) {
    add(subject, predicate, NodeFactory.createLiteralDT(Integer.toString(number), datatype));
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  public static String segment(String id) {
    if (id.equals(".") || id.equals("..")) {
      return id.replace(".", "%2E");
    }
    StringBuilder segment = new StringBuilder();
    id.codePoints().forEach(character -> appendEscaped(character, segment));
    return segment.toString();
  }

  private static void appendEscaped(int character, StringBuilder segment) {
    if (Character.isLetterOrDigit(character) || "-._~".indexOf(character) >= 0) {
      segment.appendCodePoint(character);
      return;
    }
    for (byte octet : Character.toString(character).getBytes(UTF_8)) {
      segment.append("%%%02X".formatted(octet));
    }
  }
}
