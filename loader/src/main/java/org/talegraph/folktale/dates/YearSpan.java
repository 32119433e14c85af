package org.talegraph.folktale.dates;

import org.jspecify.annotations.Nullable;

/** The years within which something happened. One end may be unknown. */
public record YearSpan(@Nullable Integer earliest, @Nullable Integer latest) {
  static YearSpan of(RecordingDate date) {
    return new YearSpan(date.year(), date.year());
  }
}
