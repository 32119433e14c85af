package org.talegraph.folktale.narrative;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.finding.Finding;
import org.talegraph.table.Row;

/** Finds in a transcript the passage that a row of annotations means. */
final class Stretches {
  /** Offsets count code points from 0, without the end. Any part may be unknown. */
  record Found(String quote, OptionalInt start, OptionalInt end) {
    static final Found NOTHING = new Found("", OptionalInt.empty(), OptionalInt.empty());
  }

  private Stretches() {}

  /**
   * With no transcript nothing is checked, and the quote is the one given here. A fault is an
   * error.
   */
  static Found find(
      Row row, String quote, Optional<String> transcript, Consumer<Finding> findings) {
    boolean hasOffsets = !row.get("start").isEmpty() || !row.get("end").isEmpty();
    int start = offset(row.get("start"));
    int end =
        row.get("end").isEmpty() && !quote.isEmpty() && start >= 0
            ? start + quote.codePointCount(0, quote.length())
            : offset(row.get("end"));
    if (hasOffsets && (start < 0 || end <= start)) {
      findings.accept(
          row.at(
              "start",
              Finding.error(
                  "bad-offsets",
                  "Give start and end as whole numbers, from 0 and with end after start, or leave both empty.")));
      return Found.NOTHING;
    }
    if (transcript.isEmpty() || (!hasOffsets && quote.isEmpty())) {
      return hasOffsets
          ? new Found(quote, OptionalInt.of(start), OptionalInt.of(end))
          : new Found(quote, OptionalInt.empty(), OptionalInt.empty());
    }
    String text = transcript.get();
    int length = text.codePointCount(0, text.length());
    if (quote.isEmpty()) {
      if (end <= length) {
        return cut(text, start, end);
      }
      findings.accept(
          row.at(
              "end",
              Finding.error(
                  "bad-offsets",
                  "The transcript ends at %d, counting code points from 0.".formatted(length))));
      return Found.NOTHING;
    }
    List<Found> places = placesOf(quote, text);
    if (places.isEmpty()) {
      findings.accept(
          row.at(
              "quote",
              Finding.error(
                  "quote-not-found",
                  "The transcript does not have these words. Copy them from it.")));
      return Found.NOTHING;
    }
    Found first = places.getFirst();
    if (!hasOffsets) {
      if (places.size() > 1) {
        String message =
            "The transcript has these words %d times, and the first is taken. Quote more, or give start and end.";
        findings.accept(
            row.at("quote", Finding.warning("repeated-quote", message.formatted(places.size()))));
      }
      return first;
    }
    Optional<Found> meant =
        places.stream()
            .filter(
                place ->
                    place.start.getAsInt() == start
                        && (row.get("end").isEmpty() || place.end.getAsInt() == end))
            .findFirst();
    if (meant.isEmpty()) {
      String message =
          "The quote is not at these offsets. It is first found at %d–%d, counting code points from 0.";
      findings.accept(
          row.at(
              "start",
              Finding.error(
                  "bad-offsets", message.formatted(first.start.getAsInt(), first.end.getAsInt()))));
    }
    return meant.orElse(Found.NOTHING);
  }

  /**
   * A cell cannot be expected to keep a manuscript's line breaks, so any white space matches any
   * other. Places may overlap.
   */
  private static List<Found> placesOf(String quote, String text) {
    String words =
        Stream.of(StringUtils.split(quote))
            .map(Pattern::quote)
            .collect(Collectors.joining("\\s++"));
    return Pattern.compile("(?=(" + words + "))", Pattern.UNICODE_CHARACTER_CLASS)
        .matcher(text)
        .results()
        .map(
            place ->
                new Found(
                    place.group(1),
                    OptionalInt.of(text.codePointCount(0, place.start())),
                    OptionalInt.of(text.codePointCount(0, place.end(1)))))
        .toList();
  }

  private static Found cut(String text, int start, int end) {
    return new Found(
        text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end)),
        OptionalInt.of(start),
        OptionalInt.of(end));
  }

  private static int offset(String cell) {
    return cell.matches("[0-9]{1,9}") ? Integer.parseInt(cell) : -1;
  }
}
