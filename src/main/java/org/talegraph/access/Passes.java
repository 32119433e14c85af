package org.talegraph.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.talegraph.store.StoreFolder;

/**
 * Lets a curator's browser open the pages of a release that is not public. A link cannot carry a
 * token, so a pass travels as a cookie. It allows nothing else, and ends with its hour, its token
 * or the process.
 */
public final class Passes {
  public static final String COOKIE = "talegraph-pass";
  public static final Duration LIFETIME = Duration.ofHours(1);

  private final Tokens tokens;
  private final byte[] key = StoreFolder.randomSecret();

  public Passes(Tokens tokens) {
    this.tokens = tokens;
  }

  public String issue(String token) {
    return sign(DigestUtils.sha256Hex(token), Instant.now().plus(LIFETIME).getEpochSecond());
  }

  public boolean isValid(String pass) {
    long end = NumberUtils.toLong(StringUtils.substringBefore(pass, '.'));
    return end > Instant.now().getEpochSecond()
        && tokens.hashesOfCurators().stream()
            .anyMatch(
                hash ->
                    MessageDigest.isEqual(sign(hash, end).getBytes(UTF_8), pass.getBytes(UTF_8)));
  }

  private String sign(String tokenHash, long end) {
    return end
        + "."
        + new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmacHex(tokenHash + " " + end);
  }
}
