package org.talegraph.folktale.privacy;

import java.util.regex.Pattern;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** Makes pseudonyms that are stable under one secret and say nothing without it. */
public final class Pseudonyms {
  private static final int HEX_DIGITS = 12;
  private static final Pattern PSEUDONYM =
      Pattern.compile("(?i)(?:nar|col)[0-9]{1,9}|anon-[0-9a-f]{" + HEX_DIGITS + "}");

  private final HmacUtils hmac;

  public Pseudonyms(byte[] secret) {
    hmac = new HmacUtils(HmacAlgorithms.HMAC_SHA_256, secret);
  }

  /**
   * Whether the text is one of the archive's pseudonyms, such as {@code nar015}, or one of ours.
   */
  public static boolean isPseudonym(String text) {
    return PSEUDONYM.matcher(text).matches();
  }

  String of(String personId) {
    return "anon-" + hmac.hmacHex(personId).substring(0, HEX_DIGITS);
  }

  /** The text with each pseudonym in it replaced by a mark that tells no two people apart. */
  public static String withheldIn(String text) {
    return PSEUDONYM.matcher(text).replaceAll("[withheld]");
  }
}
