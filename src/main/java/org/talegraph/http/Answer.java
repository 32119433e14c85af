package org.talegraph.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;
import org.talegraph.json.Json;

/** A finished body with its headers. It takes over the array that it is given. */
public final class Answer {
  private final String contentType;
  private final byte[] body;
  private final Map<String, String> headers;
  private volatile @Nullable String tag;

  private Answer(String contentType, byte[] body, Map<String, String> headers) {
    this.contentType = contentType;
    this.body = body;
    this.headers = headers;
  }

  public static Answer of(String contentType, byte[] body) {
    return new Answer(contentType, body, Map.of());
  }

  public static Answer json(Object value) {
    return json("application/json", value);
  }

  public static Answer json(String contentType, Object value) {
    try {
      return of(contentType, Json.MAPPER.writeValueAsBytes(value));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Answer withHeader(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Answer(contentType, body, more);
  }

  String contentType() {
    return contentType;
  }

  byte[] body() {
    return body;
  }

  Map<String, String> headers() {
    return headers;
  }

  /** Names the bytes and the headers, so it stays right across restarts and replicas. */
  String tag() {
    String known = tag;
    if (known == null) {
      // Two CRCs make 64 bits and cost far less than a digest.
      known =
          Long.toHexString(checksum(new CRC32()) << 32 | checksum(new CRC32C()))
              + "-"
              + Integer.toHexString(31 * contentType.hashCode() + headers.hashCode());
      tag = known;
    }
    return known;
  }

  private long checksum(Checksum checksum) {
    checksum.update(body);
    return checksum.getValue();
  }
}
