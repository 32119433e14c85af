package org.talegraph.web.resource;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;
import org.talegraph.profile.Field;
import org.talegraph.profile.GraphPattern;
import org.talegraph.web.page.Link;

/**
 * A text to be read, in pieces of which some stand for something. It starts folded if it would bury
 * the rest of the page.
 */
record Passage(String name, String text, @Nullable String language, List<Link> pieces) {
  private static final int FROM = 300;
  private static final int FOLDED_FROM = 4000;
  private static final int MARKS_AT_MOST = 2000;

  private record Mark(int start, int end, Node value) {}

  /** The long texts of a field, and all those of one that opens the page. */
  static Stream<Passage> in(Archive archive, Node record, Field field, Fact fact) {
    return fact.links().stream()
        .filter(
            link ->
                link.href() == null && (field.is(Field.Use.LEAD) || link.label().length() > FROM))
        .map(
            link ->
                new Passage(
                    fact.name(),
                    link.label(),
                    link.language(),
                    pieces(archive, link.label(), marks(archive, record, field, link.label()))));
  }

  boolean isOpen() {
    return text.length() < FOLDED_FROM;
  }

  /** Of marks that overlap, the first and longest stands. */
  private static List<Link> pieces(Archive archive, String text, List<Mark> marks) {
    List<Link> pieces = new ArrayList<>();
    int done = 0;
    for (Mark mark : marks) {
      if (mark.start >= done) {
        pieces.add(new Link(text.substring(done, mark.start), null));
        pieces.add(new Link(text.substring(mark.start, mark.end), archive.link(mark.value).href()));
        done = mark.end;
      }
    }
    pieces.add(new Link(text.substring(done), null));
    return pieces;
  }

  private static List<Mark> marks(Archive archive, Node record, Field field, String text) {
    return field.marks().stream()
        .flatMap(
            pattern ->
                pattern
                    .solutions(GraphPattern.RECORD, List.of(record), archive.graph(), MARKS_AT_MOST)
                    .stream())
        .flatMap(row -> mark(row, text).stream())
        .sorted(
            Comparator.comparingInt(Mark::start)
                .thenComparingInt(mark -> -mark.end)
                .thenComparing(mark -> mark.value.toString()))
        .toList();
  }

  /** Empty where the offset, which counts code points, does not lead to the quote. */
  private static Optional<Mark> mark(Binding row, String text) {
    Node start = row.get(GraphPattern.START);
    Node quote = row.get(GraphPattern.QUOTE);
    if (start == null
        || quote == null
        || !start.isLiteral()
        || !quote.isLiteral()
        || !row.contains(GraphPattern.VALUE)) {
      return Optional.empty();
    }
    int offset = NumberUtils.toInt(start.getLiteralLexicalForm(), -1);
    if (offset < 0 || offset >= text.codePointCount(0, text.length())) {
      return Optional.empty();
    }
    int from = text.offsetByCodePoints(0, offset);
    String words = quote.getLiteralLexicalForm();
    return !words.isEmpty() && text.regionMatches(true, from, words, 0, words.length())
        ? Optional.of(new Mark(from, from + words.length(), row.get(GraphPattern.VALUE)))
        : Optional.empty();
  }
}
