package org.talegraph.harvest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.talegraph.disk.Disk;
import org.talegraph.dump.QuickGzip;
import org.talegraph.json.Json;
import org.talegraph.source.ReleaseId;

/**
 * Histories on disk, each in a file that is named by its turn and its release, and never changes.
 */
record HistoryFolder(Path path) {
  private static final Pattern NAME = Pattern.compile("([0-9]{1,9})-(.+)\\.json\\.gz");

  record Stored(int turn, ReleaseId release, Path file) {
    History read() throws IOException {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        History history = Json.MAPPER.readValue(CloseShieldInputStream.wrap(in), History.class);
        // The checksum is at the end.
        IOUtils.consume(in);
        return history;
      }
    }
  }

  /** The newest first. */
  List<Stored> list() {
    List<Stored> all = new ArrayList<>();
    for (Path file : Disk.list(path)) {
      Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
      if (name.matches() && ReleaseId.isValid(name.group(2))) {
        all.add(new Stored(Integer.parseInt(name.group(1)), new ReleaseId(name.group(2)), file));
      }
    }
    all.sort(Comparator.comparing(Stored::turn).reversed());
    return all;
  }

  Optional<Stored> newestOf(ReleaseId release) {
    return list().stream().filter(stored -> stored.release().equals(release)).findFirst();
  }

  void add(History history, ReleaseId release) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Json.MAPPER.writeValue(new QuickGzip(bytes), history);
    Files.createDirectories(path);
    Disk.replace(
        path.resolve("%d-%s.json.gz".formatted(history.turn(), release)), bytes.toByteArray());
  }

  /**
   * Keeps the newest of all, from which the next is made, and the newest of each release that is
   * {@code wanted}.
   */
  void prune(Predicate<ReleaseId> wanted) {
    Set<ReleaseId> seen = new HashSet<>();
    for (Stored stored : list()) {
      boolean newest = seen.isEmpty();
      if (!seen.add(stored.release()) || !(newest || wanted.test(stored.release()))) {
        Disk.remove(stored.file());
      }
    }
  }
}
