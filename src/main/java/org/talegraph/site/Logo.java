package org.talegraph.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Base64;
import java.util.Map;
import java.util.regex.Pattern;
import org.talegraph.finding.TalegraphException;

/** A picture, in Base64. It is never SVG, which can hold scripts. */
public record Logo(String type, String data) {
  public static final int LARGEST = 512 << 10;

  /** How each format begins, read as Latin-1. */
  private static final Map<String, Pattern> SIGNATURES =
      Map.of(
          "image/png", Pattern.compile("\u0089PNG\r\n"),
          "image/jpeg", Pattern.compile("\u00ff\u00d8\u00ff"),
          "image/gif", Pattern.compile("GIF8[79]a"),
          "image/webp", Pattern.compile("(?s)RIFF.{4}WEBP"));

  public static Logo of(byte[] picture) {
    String start = new String(picture, ISO_8859_1);
    return SIGNATURES.entrySet().stream()
        .filter(format -> format.getValue().matcher(start).lookingAt())
        .map(format -> new Logo(format.getKey(), Base64.getEncoder().encodeToString(picture)))
        .findFirst()
        .orElseThrow(
            () ->
                new TalegraphException(
                    TalegraphException.Kind.UNSUPPORTED,
                    "The logo must be a PNG, JPEG, GIF or WebP picture."));
  }

  public byte[] bytes() {
    return Base64.getDecoder().decode(data);
  }

  /** Its path, which changes with the picture. */
  public String path() {
    return "/app/logo?v=" + Integer.toHexString(data.hashCode());
  }
}
