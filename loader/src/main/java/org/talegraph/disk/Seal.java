package org.talegraph.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.apache.commons.lang3.ArrayUtils;
import org.talegraph.json.Json;

/**
 * The size and checksum of each file of a folder, and what wrote them. The checksum is CRC-32C: it
 * is there to notice damage, and reads a gigabyte in the time that the disk takes.
 *
 * @param versions those of the libraries and formats that the files depend on
 * @param notes what else is needed to write the files again
 */
public record Seal(
    Map<String, String> versions, Map<String, String> notes, SortedMap<String, Sum> files) {
  public static final String FILE = "files.json";

  private static final String OPENING = "{\"crc32c\":\"%08x\",\"seal\":";
  private static final int BUFFER = 1 << 18;

  /** How far a check goes. */
  public enum Depth {
    SIZES,
    CHECKSUMS
  }

  /** A size of -1 marks a file that was already damaged when it was first looked at. */
  public record Sum(long bytes, String crc32c) {
    public static final Sum NEVER_SOUND = new Sum(-1, "");
  }

  /**
   * The files of a folder that are {@code wanted}. Reading a lock file would drop this process's
   * lock, so none is.
   */
  public static SortedMap<String, Sum> sumsOf(Path folder, Predicate<String> wanted)
      throws IOException {
    SortedMap<String, Sum> sums = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        if (!name.startsWith(FILE) && !name.endsWith(".lock") && wanted.test(name)) {
          sums.put(name, new Sum(Files.size(file), checksum(file)));
        }
      }
    }
    return sums;
  }

  /** Empty if the folder has none, or its own checksum is wrong. */
  public static Optional<Seal> read(Path folder) {
    try {
      byte[] stored = Files.readAllBytes(folder.resolve(FILE));
      int start = OPENING.formatted(0).length();
      byte[] json =
          stored.length > start
              ? Arrays.copyOfRange(stored, start, stored.length - 1)
              : new byte[0];
      return Arrays.equals(stored, wrapped(json))
          ? Optional.of(Json.MAPPER.readValue(json, Seal.class))
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  public void write(Path folder) throws IOException {
    Disk.replace(folder.resolve(FILE), wrapped(Json.MAPPER.writeValueAsBytes(this)));
  }

  /** The faults of the files whose names start with {@code prefix}. */
  public List<Fault> check(Path folder, String prefix, Depth depth) {
    List<Fault> faults = new ArrayList<>();
    files
        .subMap(prefix, prefix + Character.MAX_VALUE)
        .forEach(
            (name, sum) ->
                cause(folder.resolve(name), sum, depth)
                    .ifPresent(cause -> faults.add(new Fault(name, cause))));
    return faults;
  }

  private static Optional<String> cause(Path file, Sum sum, Depth depth) {
    if (sum.equals(Sum.NEVER_SOUND)) {
      return Optional.of("was damaged before the store was upgraded");
    }
    try {
      long size = Files.size(file);
      if (size != sum.bytes()) {
        return Optional.of("has %d bytes, not %d".formatted(size, sum.bytes()));
      }
      return depth == Depth.SIZES || checksum(file).equals(sum.crc32c())
          ? Optional.empty()
          : Optional.of("has the wrong checksum");
    } catch (NoSuchFileException e) {
      return Optional.of("is missing");
    } catch (IOException e) {
      return Optional.of("cannot be read");
    }
  }

  private static String checksum(Path file) throws IOException {
    CRC32C crc = new CRC32C();
    byte[] buffer = new byte[BUFFER];
    // Unlike a channel, this stream survives an interrupt of its thread.
    try (InputStream in = new FileInputStream(file.toFile())) {
      for (int length; (length = in.read(buffer)) >= 0; ) {
        crc.update(buffer, 0, length);
      }
    }
    return "%08x".formatted(crc.getValue());
  }

  private static byte[] wrapped(byte[] json) {
    CRC32C crc = new CRC32C();
    crc.update(json);
    return ArrayUtils.add(
        ArrayUtils.addAll(OPENING.formatted(crc.getValue()).getBytes(UTF_8), json), (byte) '}');
  }
}
