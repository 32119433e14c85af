package org.talegraph.http;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes from {@code first} up to {@code end}, without it. */
record ByteRange(long first, long end) {
  private static final Pattern ONE = Pattern.compile("(?i)bytes=(?:([0-9]+)-([0-9]*)|-([0-9]+))");

  /**
   * Empty for a header that is to be ignored: one that is ill formed, or asks for several ranges.
   */
  static Optional<ByteRange> parse(String header, long size) {
    Matcher range = ONE.matcher(header.strip());
    if (!range.matches()) {
      return Optional.empty();
    }
    if (range.group(3) != null) {
      return Optional.of(new ByteRange(size - atMost(size, range.group(3)), size));
    }
    long first = atMost(size, range.group(1));
    if (range.group(2).isEmpty()) {
      return Optional.of(new ByteRange(first, size));
    }
    return new BigInteger(range.group(2)).compareTo(new BigInteger(range.group(1))) < 0
        ? Optional.empty()
        : Optional.of(new ByteRange(first, atMost(size - 1, range.group(2)) + 1));
  }

  /** 0 if the range lies beyond the end. */
  long length() {
    return end - first;
  }

  private static long atMost(long most, String digits) {
    return new BigInteger(digits).min(BigInteger.valueOf(most)).longValue();
  }
}
