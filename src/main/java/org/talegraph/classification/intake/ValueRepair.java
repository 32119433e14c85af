package org.talegraph.classification.intake;

import static org.talegraph.classification.run.Classifier.ANCHOR_OFFSET_END;
import static org.talegraph.classification.run.Classifier.ANCHOR_OFFSET_START;
import static org.talegraph.classification.run.Classifier.CONFIDENCE_BAND;
import static org.talegraph.classification.run.Classifier.CONFIDENCE_SCORE;
import static org.talegraph.classification.run.Classifier.DELTA_TOP_12;
import static org.talegraph.classification.run.Classifier.FINAL_DECISION_SOURCE;
import static org.talegraph.classification.run.Classifier.FINAL_SAVED_AT;
import static org.talegraph.classification.run.Classifier.MIN_DELTA;
import static org.talegraph.classification.run.Classifier.MIN_SCORE;
import static org.talegraph.classification.run.Classifier.RANK;
import static org.talegraph.classification.run.Classifier.REVIEW_NUMBER;
import static org.talegraph.classification.run.Classifier.TALE_STATUS;
import static org.talegraph.classification.run.Classifier.TRAINED_AT;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.talegraph.classification.run.Decision;
import org.talegraph.classification.run.Literals;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.vocabulary.Prov;

/**
 * Gives each value of a run its committed datatype and spelling, and reports what is ill-formed.
 */
public final class ValueRepair {
  /** What no RDF string can hold: most control characters, and half of a surrogate pair. */
  public static final Pattern NOT_TEXT =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");

  private static final Set<Node> DECIMALS =
      Set.of(CONFIDENCE_SCORE, DELTA_TOP_12, MIN_SCORE, MIN_DELTA);
  private static final Set<Node> INTEGERS =
      Set.of(RANK, REVIEW_NUMBER, ANCHOR_OFFSET_START, ANCHOR_OFFSET_END);
  private static final Set<Node> TIMES =
      Set.of(Prov.STARTED_AT_TIME, Prov.ENDED_AT_TIME, TRAINED_AT, FINAL_SAVED_AT);
  private static final Set<Node> KEYWORDS =
      Set.of(CONFIDENCE_BAND, TALE_STATUS, FINAL_DECISION_SOURCE);

  /** Room for any double, but not for an exponent that would fill the memory with zeros. */
  private static final int MOST_DIGITS = 400;

  private final Findings findings;
  private boolean respelled;

  private ValueRepair(Findings findings) {
    this.findings = findings;
  }

  public static void apply(Graph graph, Findings findings) {
    ValueRepair repair = new ValueRepair(findings);
    for (Triple triple : graph.find().toList()) {
      Node value = triple.getObject();
      graph.delete(triple);
      if (!value.isLiteral() || !value.getLiteralLexicalForm().isEmpty()) {
        graph.add(
            triple.getSubject(),
            triple.getPredicate(),
            repair.repaired(triple.getPredicate(), value));
      }
    }
    graph.stream()
        .flatMap(
            triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
        .filter(Node::isURI)
        .distinct()
        .forEach(iri -> repair.checkIri(iri.getURI()));
  }

  private Node repaired(Node property, Node value) {
    String text = value.isLiteral() ? value.getLiteralLexicalForm().strip() : "";
    if (DECIMALS.contains(property)) {
      return number(text).map(Literals::decimal).orElseGet(() -> bad(property, value, "a number"));
    }
    if (INTEGERS.contains(property)) {
      return number(text)
          .filter(number -> number.compareTo(BigDecimal.valueOf(number.intValue())) == 0)
          .map(number -> Literals.integer(number.intValue()))
          .orElseGet(() -> bad(property, value, "a whole number"));
    }
    if (TIMES.contains(property)) {
      Node time =
          NodeFactory.createLiteralDT(text.replaceFirst("\\+00:00$", "Z"), XSDDatatype.XSDdateTime);
      return time.getLiteral().isWellFormed()
          ? time
          : bad(property, value, "a time such as 2026-03-09T10:00:00Z");
    }
    if (value.isTripleTerm()) {
      return bad(property, value, "an IRI or a literal");
    }
    if (!value.isLiteral()) {
      return value;
    }
    if (NOT_TEXT.matcher(value.getLiteralLexicalForm()).find()) {
      return bad(property, value, "text without control characters");
    }
    if (!value.getLiteral().isWellFormed()) {
      return bad(property, value, "a valid <" + value.getLiteralDatatypeURI() + ">");
    }
    return KEYWORDS.contains(property) ? keyword(property, text) : value;
  }

  private Node keyword(Node property, String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    // The policy high_else calls its lower band "else" in places.
    String keyword =
        property.equals(CONFIDENCE_BAND) && lower.equals("else") ? Decision.LOW : lower;
    if (!keyword.equals(text) && !respelled) {
      respelled = true;
      String message = "%s \"%s\" was read as \"%s\".";
      findings.add(
          Finding.info("keyword-case", message.formatted(property.getLocalName(), text, keyword))
              .withValue(text));
    }
    return NodeFactory.createLiteralString(keyword);
  }

  private static Optional<BigDecimal> number(String text) {
    try {
      return Optional.of(text)
          .filter(written -> written.length() <= MOST_DIGITS)
          .map(BigDecimal::new)
          .filter(number -> Math.abs((long) number.scale()) <= MOST_DIGITS);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private void checkIri(String iri) {
    try {
      if (!iri.contains(" ") && IRIx.create(iri).isReference()) {
        return;
      }
    } catch (IRIException e) {
      // Reported below, in plainer words than the parser's.
    }
    String message = "\"%s\" is not a full IRI, such as https://example.org/a.".formatted(iri);
    findings.add(Finding.error("bad-iri", message).withValue(iri));
  }

  private Node bad(Node property, Node value, String expected) {
    String written = value.isLiteral() ? value.getLiteralLexicalForm() : value.toString();
    String shown = StringUtils.abbreviate(written, 60);
    String message = "%s \"%s\" must be %s.".formatted(property.getLocalName(), shown, expected);
    findings.add(Finding.error("ill-formed-literal", message).withValue(shown));
    return value;
  }
}
