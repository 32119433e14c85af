package org.talegraph.classification.run;

import static org.talegraph.classification.run.Classifier.ANCHOR_FOR_DECISION;
import static org.talegraph.classification.run.Classifier.ANCHOR_IN_TALE;
import static org.talegraph.classification.run.Classifier.ANCHOR_OFFSET_END;
import static org.talegraph.classification.run.Classifier.ANCHOR_OFFSET_START;
import static org.talegraph.classification.run.Classifier.ANCHOR_QUOTE;
import static org.talegraph.classification.run.Classifier.TYPE_ANCHOR;

import com.fasterxml.jackson.annotation.JsonAlias;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.narrative.MotifCode;
import org.talegraph.folktale.narrative.Propp;
import org.talegraph.record.Labels;
import org.talegraph.suggestion.text.Span;
import org.talegraph.vocabulary.Rft;

/**
 * A quote and where it stands, in code points: a reviewer's anchor, or the suggester's evidence. A
 * reviewer may name the motif or the function that it shows.
 */
public record Anchor(
    @JsonAlias("anchorQuote") @Nullable String quote,
    @JsonAlias({"offsetStart", "anchorOffsetStart"}) @Nullable Integer start,
    @JsonAlias({"offsetEnd", "anchorOffsetEnd"}) @Nullable Integer end,
    @Nullable String motif,
    @Nullable String function) {

  static Anchor of(Span span, String text) {
    return new Anchor(span.cut(text), span.start(), span.end(), null, null);
  }

  public static Anchor read(Entity anchor) {
    return new Anchor(
        anchor.text(ANCHOR_QUOTE).orElse(null),
        anchor.integer(ANCHOR_OFFSET_START).orElse(null),
        anchor.integer(ANCHOR_OFFSET_END).orElse(null),
        anchor
            .value(Rft.ANCHOR_MOTIF)
            .map(motif -> Labels.localName(motif.toString()).replace("-star", "*"))
            .orElse(null),
        anchor
            .value(Rft.ANCHOR_FUNCTION)
            .map(function -> Labels.localName(function.toString()))
            .orElse(null));
  }

  /** Attaches this anchor to a decision, after checking it against the text if there is one. */
  public void addTo(
      Entity decision,
      int number,
      Optional<String> text,
      Release release,
      Propp functions,
      Findings findings) {
    Optional<MotifCode> code = Optional.ofNullable(motif).flatMap(MotifCode::parse);
    Optional<Node> concept =
        Optional.ofNullable(function)
            .flatMap(functions::find)
            .map(key -> NodeFactory.createURI(release.iri(Propp.FOLDER, key)));
    Optional<String> fault =
        StringUtils.isNotBlank(motif) && code.isEmpty()
            ? Optional.of("the motif must be a code such as B211.1.")
            : StringUtils.isNotBlank(function) && concept.isEmpty()
                ? Optional.of("the function must be one of " + functions.keys() + ".")
                : fault(text);
    if (quote == null || fault.isPresent()) {
      String message = "Anchor %d: %s".formatted(number, fault.orElse(""));
      findings.add(Finding.error("bad-anchor", message));
      return;
    }
    if (text.isEmpty()) {
      String message = "Anchor %d was not checked, because Talegraph holds no text for this run.";
      findings.add(Finding.info("anchor-unchecked", message.formatted(number)));
    }
    Entity anchor =
        decision
            .below("anchor/" + number)
            .a(TYPE_ANCHOR)
            .add(ANCHOR_FOR_DECISION, decision.node())
            .add(ANCHOR_IN_TALE, decision.value(Rft.FOR_TALE).orElse(null))
            .add(
                Rft.ANCHOR_MOTIF,
                code.map(
                        known ->
                            NodeFactory.createURI(
                                release.info().base() + "motif/" + known.segment()))
                    .orElse(null))
            .add(Rft.ANCHOR_FUNCTION, concept.orElse(null))
            .addText(ANCHOR_QUOTE, quote);
    span()
        .or(() -> text.flatMap(this::firstPlaceIn))
        .ifPresent(
            span ->
                anchor
                    .add(ANCHOR_OFFSET_START, Literals.integer(span.start()))
                    .add(ANCHOR_OFFSET_END, Literals.integer(span.end())));
  }

  private Optional<String> fault(Optional<String> text) {
    if (quote == null || quote.isBlank()) {
      return Optional.of("it needs a quote.");
    }
    Span span = span().orElse(null);
    if ((start == null) != (end == null)
        || (span != null && (span.start() < 0 || span.end() <= span.start()))) {
      return Optional.of("give both offsets or neither, with start from 0 and end after start.");
    }
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Span place = firstPlaceIn(text.get()).orElse(null);
    if (place == null) {
      return Optional.of("the quote is not in the text.");
    }
    if (span == null || (span.fits(text.get()) && span.cut(text.get()).equals(quote))) {
      return Optional.empty();
    }
    return Optional.of(
        "the quote is not at %d–%d. It is first found at %d–%d, counting code points from 0."
            .formatted(start, end, place.start(), place.end()));
  }

  private Optional<Span> span() {
    return start == null || end == null ? Optional.empty() : Optional.of(new Span(start, end));
  }

  private Optional<Span> firstPlaceIn(String text) {
    int index = quote == null ? -1 : text.indexOf(quote);
    return quote == null || index < 0
        ? Optional.empty()
        : Optional.of(Span.between(text, index, index + quote.length()));
  }
}
