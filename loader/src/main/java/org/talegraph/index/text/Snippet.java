package org.talegraph.index.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A passage that shows why a record was found. It is plain text, never markup.
 *
 * @param field the name of the field that it comes from
 * @param highlights the words found, counted in UTF-16 units as Java and JavaScript count
 */
public record Snippet(String field, String text, List<Highlight> highlights) {
  /** From {@code start} up to but not including {@code end}. */
  public record Highlight(int start, int end) {}

  private static final int LEAD = 60;
  private static final int LENGTH = 220;
  private static final String ELLIPSIS = "…";

  /** The passage around the first word of {@code text} that the query finds. */
  public static Optional<Snippet> of(String field, String text, TextQuery query) {
    List<Words.Span> found = new ArrayList<>();
    int start = 0;
    int end = text.length();
    Words.Span word = Words.next(text, 0);
    while (word.start() < word.end()) {
      if (!found.isEmpty() && word.end() > start + LENGTH) {
        end = word.start();
        break;
      }
      if (query.finds(text.substring(word.start(), word.end()))) {
        if (found.isEmpty() && text.length() > LENGTH && word.start() > LEAD) {
          start = startOfLead(text, word);
        }
        // Letters of an unspaced script that stand together are marked as one word.
        found.add(
            !found.isEmpty() && found.getLast().end() == word.start()
                ? new Words.Span(found.removeLast().start(), word.end())
                : word);
      }
      word = Words.next(text, word.end());
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    String opening = start > 0 ? ELLIPSIS : "";
    String closing = end < text.length() ? ELLIPSIS : "";
    int shift = opening.length() - start;
    return Optional.of(
        new Snippet(
            field,
            opening + text.substring(start, end).stripTrailing() + closing,
            found.stream().map(w -> new Highlight(w.start() + shift, w.end() + shift)).toList()));
  }

  /** The first whole word within the lead before {@code found}. */
  private static int startOfLead(String text, Words.Span found) {
    Words.Span cut = Words.next(text, found.start() - LEAD);
    return Math.min(found.start(), Words.next(text, cut.end()).start());
  }
}
