package org.talegraph.encoding;

import java.io.IOException;
import java.io.InputStream;

/** Checks bytes as UTF-8, one at a time, and remembers the line of the first that does not fit. */
public final class Utf8Scan {
  private int line = 1;
  private int firstBadLine;
  private long goodSequences;
  private long badSequences;
  private int expected;
  private int lowest = 0x80;
  private int highest = 0xBF;

  /** Takes the next byte, as a value from 0 to 255. */
  public void accept(int value) {
    if (expected > 0) {
      boolean fits = value >= lowest && value <= highest;
      lowest = 0x80;
      highest = 0xBF;
      if (fits) {
        if (--expected == 0) {
          goodSequences++;
        }
        return;
      }
      expected = 0;
      reject();
    }
    if (value >= 0x80) {
      begin(value);
    } else if (value == '\n') {
      line++;
    }
  }

  public boolean isValid() {
    return badSequences == 0;
  }

  /** The line that the scan has reached. */
  public int line() {
    return line;
  }

  void readAll(InputStream in) throws IOException {
    byte[] buffer = new byte[8192];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        accept(buffer[i] & 0xFF);
      }
    }
    if (expected > 0) {
      reject();
    }
  }

  /** Text in a code page forms a valid sequence only now and then, by chance. */
  boolean isMostlyValid() {
    return goodSequences * 4 > badSequences;
  }

  int firstBadLine() {
    return firstBadLine;
  }

  /** The bounds on the second byte rule out overlong forms and surrogates (RFC 3629). */
  private void begin(int lead) {
    if (lead < 0xC2 || lead > 0xF4) {
      reject();
      return;
    }
    expected = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    switch (lead) {
      case 0xE0 -> lowest = 0xA0;
      case 0xED -> highest = 0x9F;
      case 0xF0 -> lowest = 0x90;
      case 0xF4 -> highest = 0x8F;
      default -> {}
    }
  }

  private void reject() {
    if (badSequences++ == 0) {
      firstBadLine = line;
    }
  }
}
