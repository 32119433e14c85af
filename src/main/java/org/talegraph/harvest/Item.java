package org.talegraph.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.index.Hit;
import org.talegraph.release.ReleaseInfo;

/**
 * What a harvester is told of one record.
 *
 * @param fingerprint of all that the record states
 * @param changed the second since 1970 at which a release last added, changed or removed it
 * @param sets the specs of its sets, parted by spaces
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"identifier", "fingerprint", "changed", "sets", "deleted"})
record Item(String identifier, long fingerprint, long changed, String sets, boolean deleted) {
  private static final Pattern NOT_IN_AN_IDENTIFIER =
      Pattern.compile("[^A-Za-z0-9_.!~*'();/?:@&=+$,-]+");
  private static final Pattern NOT_IN_A_SPEC = Pattern.compile("[^A-Za-z0-9_.!*'()-]+");

  Item {
    // Few sets are shared by very many records.
    sets = sets.intern();
  }

  /** It names the release's base and not this server, which may have many addresses. */
  static String identifierOf(ReleaseInfo release, Hit record) {
    return "oai:%s:%s".formatted(hostOf(release), escaped(record.id(), NOT_IN_AN_IDENTIFIER, "%"));
  }

  static String hostOf(ReleaseInfo release) {
    Matcher host = Pattern.compile("https?://([A-Za-z0-9.-]+)").matcher(release.base());
    return host.lookingAt() ? host.group(1) : "talegraph.invalid";
  }

  static String specOf(String key) {
    return escaped(key, NOT_IN_A_SPEC, "~");
  }

  /** Writes each byte of what is {@code forbidden} as a mark and two digits. */
  static String escaped(String text, Pattern forbidden, String mark) {
    HexFormat escapes = HexFormat.of().withUpperCase().withPrefix(mark);
    return forbidden
        .matcher(text)
        .replaceAll(run -> escapes.formatHex(run.group().getBytes(UTF_8)));
  }

  List<String> specs() {
    return List.of(StringUtils.split(sets));
  }

  Instant datestamp() {
    return Instant.ofEpochSecond(changed);
  }

  /**
   * It stays only in the sets that are {@code left}, since the name of one that is gone may be
   * private.
   */
  Item removedAt(long second, Set<String> left) {
    return new Item(
        identifier,
        0,
        deleted ? changed : second,
        specs().stream().filter(left::contains).collect(Collectors.joining(" ")),
        true);
  }
}
