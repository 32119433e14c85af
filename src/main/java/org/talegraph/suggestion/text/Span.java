package org.talegraph.suggestion.text;

/** A stretch of a text, in Unicode code points from 0, without its {@code end}. */
public record Span(int start, int end) {

  /** The span between two indexes into the Java string. */
  public static Span between(String text, int startIndex, int endIndex) {
    int start = text.codePointCount(0, startIndex);
    return new Span(start, start + text.codePointCount(startIndex, endIndex));
  }

  public boolean fits(String text) {
    return start >= 0 && start < end && end <= text.codePointCount(0, text.length());
  }

  /** The part of a text that the span {@linkplain #fits fits}. */
  public String cut(String text) {
    int from = text.offsetByCodePoints(0, start);
    return text.substring(from, text.offsetByCodePoints(from, end - start));
  }
}
