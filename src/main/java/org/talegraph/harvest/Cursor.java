package org.talegraph.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.source.ReleaseId;

/**
 * A place in a list that is harvested. As a resumption token it holds all that is needed to go on,
 * so it works on any server and after a restart.
 *
 * @param turn that of the {@link History} that is listed
 * @param set empty for all records
 * @param position how many items were sent before
 */
record Cursor(ReleaseId release, int turn, String prefix, Period period, String set, int position) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "([^ ]+) ([0-9]{1,9}) (\\w+) (-?[0-9]{1,19}) (-?[0-9]{1,19}) ([^ ]*) ([0-9]{1,9})");

  static Cursor parse(String token) {
    try {
      Matcher parts = TOKEN.matcher(new String(Base64.getUrlDecoder().decode(token), UTF_8));
      if (!parts.matches() || !ReleaseId.isValid(parts.group(1))) {
        throw unknown();
      }
      return new Cursor(
          new ReleaseId(parts.group(1)),
          Integer.parseInt(parts.group(2)),
          parts.group(3),
          new Period(Long.parseLong(parts.group(4)), Long.parseLong(parts.group(5))),
          parts.group(6),
          Integer.parseInt(parts.group(7)));
    } catch (IllegalArgumentException notOurs) {
      throw unknown();
    }
  }

  static OaiError unknown() {
    return new OaiError(
        "badResumptionToken",
        "This resumptionToken is unknown or has expired. Start the list again.");
  }

  /** The token of the rest of the list, from that position on. */
  String tokenAt(int next) {
    String text =
        "%s %s %s %s %s %s %s"
            .formatted(release, turn, prefix, period.from(), period.until(), set, next);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
  }

  boolean selects(Item item) {
    return period.holds(item.changed()) && (set.isEmpty() || item.specs().contains(set));
  }
}
