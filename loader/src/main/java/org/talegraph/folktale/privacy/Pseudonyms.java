package org.talegraph.folktale.privacy;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.talegraph.language.Romanisation;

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

  public String of(String personId) {
    return "anon-" + hmac.hmacHex(personId).substring(0, HEX_DIGITS);
  }

  /** A keyed hash that is no pseudonym, for remembering something without keeping it. */
  public String hash(String text) {
    return hmac.hmacHex("hash\0" + text).substring(0, 2 * HEX_DIGITS);
  }

  /** The same for a name in either order, in Cyrillic or in Latin letters. */
  public String hashOfName(String name) {
    return hash(
        Stream.of(Romanisation.skeleton(name).split("-", -1))
            .sorted()
            .collect(Collectors.joining(" ")));
  }

  /** The pseudonyms in a text. */
  public static Set<String> allIn(String text) {
    return PSEUDONYM.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  /** The text with each pseudonym in it replaced by a mark that tells no two people apart. */
  public static String withheldIn(String text) {
    return PSEUDONYM.matcher(text).replaceAll("[withheld]");
  }
}
