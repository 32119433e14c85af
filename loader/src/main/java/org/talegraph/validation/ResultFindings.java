package org.talegraph.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.core.Prologue;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.PathWriter;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Severity;
import org.talegraph.profile.Tg;
import org.talegraph.table.Origins;

/** Puts SHACL results into a curator's terms. Several threads may ask at once. */
final class ResultFindings {
  private static final Node CODE = Tg.term("code");
  private static final int LONGEST_VALUE = 200;
  private static final int WORDS_IN_CODE = 8;
  private static final int STEPS_TO_OWNER = 5;
  private static final Pattern NOT_A_WORD =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private record Cause(Node shape, Node component) {}

  private final Graph shapes;
  private final Graph data;
  private final Origins origins;
  private final Map<Cause, String> codes = new ConcurrentHashMap<>();

  ResultFindings(Graph shapes, Graph data, Origins origins) {
    this.shapes = shapes;
    this.data = data;
    this.origins = origins;
  }

  Finding finding(ReportEntry result) {
    Cause cause = new Cause(result.source(), result.sourceConstraintComponent());
    String code = codes.computeIfAbsent(cause, key -> code(key, result));
    Node focus = result.focusNode();
    String value =
        result.value() == null || result.value().equals(focus) ? null : text(result.value());
    Finding finding =
        Finding.of(severity(result), code, message(result, cause, value))
            .withValue(value)
            .about(nearest(focus, Node::isURI).map(Node::getURI).orElse(null));
    Node placed = origins.isEmpty() ? focus : nearest(focus, origins::knows).orElse(focus);
    return result.resultPath() instanceof P_Link link
        ? origins.locate(finding, placed, link.getNode())
        : origins.locate(finding, placed);
  }

  private static Severity severity(ReportEntry result) {
    Node level = result.severity().level();
    if (level.equals(SHACL.Warning)) {
      return Severity.WARNING;
    }
    return level.equals(SHACL.Info) ? Severity.INFO : Severity.ERROR;
  }

  /** Jena fills in the variables of a message for SPARQL constraints only. */
  private String message(ReportEntry result, Cause cause, @Nullable String value) {
    String message =
        result.messages().stream()
            .min(
                Comparator.comparing(ResultFindings::isForeign)
                    .thenComparing(Node::getLiteralLexicalForm))
            .map(Node::getLiteralLexicalForm)
            .orElse("The value does not fit its shape.");
    if (said(cause, SHACL.message).isEmpty() && result.resultPath() != null) {
      return path(result) + ": " + shortened(message);
    }
    String shown = value == null ? "" : value;
    return message.replace("{?value}", shown).replace("{$value}", shown);
  }

  private static boolean isForeign(Node message) {
    return !message.getLiteralLanguage().isEmpty()
        && !message.getLiteralLanguage().startsWith("en");
  }

  /** A shape's {@code tg:code}; else the start of its message; else its path and constraint. */
  private String code(Cause cause, ReportEntry result) {
    String constraint = cause.component().getLocalName().replace("ConstraintComponent", "");
    return said(cause, CODE)
        .or(
            () ->
                said(cause, SHACL.message)
                    .map(message -> words(message.replaceFirst("(?s)\\. .*", ""))))
        .orElseGet(() -> words(path(result) + " " + constraint));
  }

  private static String words(String text) {
    return NOT_A_WORD
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .limit(WORDS_IN_CODE)
        .collect(Collectors.joining("-"))
        .toLowerCase(Locale.ROOT);
  }

  private Optional<String> said(Cause cause, Node property) {
    List<Node> speakers = new ArrayList<>();
    if (cause.component().equals(SHACL.SPARQLConstraintComponent)) {
      speakers.addAll(G.listSP(shapes, cause.shape(), SHACL.sparql));
    }
    speakers.add(cause.shape());
    return speakers.stream()
        .flatMap(node -> shapes.stream(node, property, Node.ANY).map(Triple::getObject))
        .filter(Node::isLiteral)
        .map(Node::getLiteralLexicalForm)
        .findFirst();
  }

  private String path(ReportEntry result) {
    return result.resultPath() == null
        ? ""
        : PathWriter.asString(result.resultPath(), new Prologue(shapes.getPrefixMapping()));
  }

  /** The node itself or one that leads to it, since a blank node means nothing to a curator. */
  private Optional<Node> nearest(Node start, Predicate<Node> wanted) {
    Optional<Node> node = Optional.of(start);
    for (int step = 0; step < STEPS_TO_OWNER && node.filter(wanted.negate()).isPresent(); step++) {
      node =
          node.flatMap(one -> data.stream(Node.ANY, Node.ANY, one).findFirst())
              .map(Triple::getSubject);
    }
    return node.filter(wanted);
  }

  private static @Nullable String text(Node value) {
    if (value.isLiteral()) {
      return shortened(value.getLiteralLexicalForm());
    }
    return value.isURI() ? value.getURI() : null;
  }

  private static String shortened(String text) {
    if (text.codePointCount(0, text.length()) <= LONGEST_VALUE) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
  }
}
