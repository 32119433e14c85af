package org.talegraph.guard.limit;

import java.util.regex.Pattern;

/** Java adds and compares durations a month at a time, so a vast one must never come to exist. */
public final class Durations {
  private static final Pattern VAST =
      Pattern.compile("^\\s*-?P.*?(\\d{7}D|\\d{9}H|\\d{11}M|(?<![.\\d])\\d{12})", Pattern.DOTALL);

  private Durations() {}

  /** Whether the text is a duration whose days, hours, minutes or seconds run to millennia. */
  public static boolean isVast(String lexicalForm) {
    return VAST.matcher(lexicalForm).lookingAt();
  }
}
