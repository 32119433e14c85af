package org.talegraph.result;

import java.util.regex.Pattern;

/** What XML 1.0 cannot hold in any way. */
public final class XmlCharacters {
  static final Pattern FORBIDDEN =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]");

  private XmlCharacters() {}

  /** With the replacement character for each of them. */
  public static String legal(String text) {
    return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
  }
}
