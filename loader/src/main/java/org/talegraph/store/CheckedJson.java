package org.talegraph.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;

/** A JSON file of the store that carries its own checksum, and is replaced atomically. */
public final class CheckedJson {
  private static final String CHECKSUM = "checksum";

  private CheckedJson() {}

  /** Empty if there is no such file. One that is damaged is an error. */
  public static <T> Optional<T> read(Path file, Class<T> type) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    return Optional.of(
        Json.MAPPER.convertValue(
            sound(file)
                .orElseThrow(
                    () ->
                        TalegraphException.damaged(
                            "The store's file %s is damaged. Restore it from a backup, or delete it and enter its settings again."
                                .formatted(file.getFileName()),
                            List.of())),
            type));
  }

  public static void write(Path file, Object value) {
    try {
      Disk.replacePrivately(file, bytesOf(value));
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write " + file, e);
    }
  }

  /** Empty if the bytes are not as {@link #bytesOf} gave them. */
  public static Optional<ObjectNode> sound(byte[] bytes) {
    try {
      return Optional.ofNullable(Json.MAPPER.readValue(bytes, ObjectNode.class))
          .filter(CheckedJson::takeChecksum);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  static Optional<ObjectNode> sound(Path file) {
    try {
      return sound(Files.readAllBytes(file));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  static boolean hasChecksum(ObjectNode written) {
    return written.has(CHECKSUM);
  }

  /** Removes the checksum, and tells whether it was right. */
  static boolean takeChecksum(ObjectNode written) {
    JsonNode checksum = written.remove(CHECKSUM);
    return checksum != null && checksum.asText().equals(DigestUtils.sha256Hex(written.toString()));
  }

  public static byte[] bytesOf(Object value) throws IOException {
    ObjectNode tree = Json.MAPPER.valueToTree(value);
    return Json.MAPPER
        .writerWithDefaultPrettyPrinter()
        .writeValueAsBytes(tree.put(CHECKSUM, DigestUtils.sha256Hex(tree.toString())));
  }
}
