package org.talegraph.suggestion;

import java.math.BigDecimal;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.text.Span;

/**
 * The suggester's answer for one text.
 *
 * @param choices best first; none when the text cannot be judged, and then a finding says why
 * @param thresholds those of the high band; null when this result cannot be high
 */
public record Suggestion(
    List<Choice> choices, @Nullable Thresholds thresholds, List<Finding> findings) {

  /** A type, the parts of the text that speak for it, and its recordings most like the text. */
  public record Choice(
      TypeCode type, BigDecimal score, List<Span> words, List<Span> passages, List<Node> similar) {}
}
