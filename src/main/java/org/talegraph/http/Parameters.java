package org.talegraph.http;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.DecoderException;
import org.apache.commons.codec.net.URLCodec;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;

/** Reads query strings and form bodies. Bytes that are not UTF-8 are refused, not replaced. */
public final class Parameters {
  private Parameters() {}

  /** The values of each name, both in the order given. */
  public static Map<String, List<String>> parse(@Nullable String encoded) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    if (encoded != null) {
      for (String pair : encoded.split("&", -1)) {
        if (!pair.isEmpty()) {
          String[] parts = pair.split("=", 2);
          String name = decode(parts[0], "A parameter's name");
          values
              .computeIfAbsent(name, key -> new ArrayList<>())
              .add(parts.length == 1 ? "" : decode(parts[1], "The parameter " + name));
        }
      }
    }
    return values;
  }

  static String decodePath(String encoded) {
    return decode(encoded.replace("+", "%2B"), "The path");
  }

  private static String decode(String encoded, String what) {
    try {
      byte[] bytes = URLCodec.decodeUrl(encoded.getBytes(StandardCharsets.UTF_8));
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (DecoderException | CharacterCodingException e) {
      throw TalegraphException.invalid(
          what + " is not percent-encoded UTF-8. Write a percent sign itself as %25.");
    }
  }
}
