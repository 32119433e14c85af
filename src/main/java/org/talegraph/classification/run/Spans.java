package org.talegraph.classification.run;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.talegraph.suggestion.text.Span;

/**
 * Evidence as it is stored: one literal of offsets, such as {@code 12-19 40-52}, strongest first.
 * It holds none of the text, so it needs no care when rights change.
 */
public final class Spans {
  private static final Pattern SPAN = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

  private Spans() {}

  public static String write(List<Span> spans) {
    return spans.stream()
        .map(span -> span.start() + "-" + span.end())
        .collect(Collectors.joining(" "));
  }

  public static List<Anchor> read(Entity candidate, Node property, String text) {
    return SPAN.matcher(candidate.text(property).orElse(""))
        .results()
        .map(match -> new Span(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))))
        .filter(span -> span.fits(text))
        .map(span -> Anchor.of(span, text))
        .toList();
  }
}
