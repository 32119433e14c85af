package org.talegraph.harvest;

import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The datestamps that a harvester asks for, as seconds since 1970. Both ends are included. */
record Period(long from, long until) {
  private static final Pattern FORM =
      Pattern.compile("(?!0000)[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?");

  static Period parse(Optional<String> from, Optional<String> until) {
    Period period =
        new Period(
            from.map(text -> second("from", text, "T00:00:00Z")).orElse(Long.MIN_VALUE),
            until.map(text -> second("until", text, "T23:59:59Z")).orElse(Long.MAX_VALUE));
    if (from.isPresent() && until.isPresent() && from.get().length() != until.get().length()) {
      throw OaiError.badArgument("Give from and until both as days, or both with a time.");
    }
    if (period.from > period.until) {
      throw OaiError.badArgument("The argument from is later than until.");
    }
    return period;
  }

  boolean holds(long second) {
    return from <= second && second <= until;
  }

  private static long second(String name, String text, String timeOfDay) {
    OaiError wrong =
        OaiError.badArgument(
            "The argument %s must be like 2026-03-09 or 2026-03-09T10:00:00Z.".formatted(name));
    if (!FORM.matcher(text).matches()) {
      throw wrong;
    }
    try {
      return OffsetDateTime.parse(text.contains("T") ? text : text + timeOfDay).toEpochSecond();
    } catch (DateTimeParseException noSuchDay) {
      throw wrong;
    }
  }
}
