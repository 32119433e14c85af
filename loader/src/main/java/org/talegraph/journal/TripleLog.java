package org.talegraph.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.out.NodeFmtLib;
import org.talegraph.disk.Disk;
import org.talegraph.dump.NTriples;
import org.talegraph.finding.TalegraphException;

/**
 * Changes to a graph, as text that any later program can read. A line is {@code +} or {@code -} and
 * a triple; a line of {@code =} and a CRC-32C commits those before it. What follows the last commit
 * was never acknowledged.
 */
final class TripleLog {
  static final String FILE = "changes.log";

  private static final int LINES_IN_A_COMMIT = 5000;

  /** A triple that is added, or else deleted. */
  record Change(boolean adds, Triple triple) {}

  private final Path file;

  TripleLog(Path folder) {
    this.file = folder.resolve(FILE);
  }

  /** One commit. It is read back at once, since a line that cannot be would cost the whole log. */
  static byte[] encode(List<Change> changes) {
    List<String> lines =
        changes.stream()
            .map(change -> (change.adds() ? "+ " : "- ") + NodeFmtLib.strNT(change.triple()))
            .toList();
    try {
      decode(lines, change -> {});
    } catch (RiotException e) {
      throw TalegraphException.invalid(
          "Nothing was stored: a term cannot be written as N-Triples. " + e.getMessage());
    }
    return (String.join("\n", lines) + "\n" + commitOf(lines) + "\n").getBytes(UTF_8);
  }

  /** Replaces the log, in one step, by one that adds the graph as it is now. */
  void replaceBy(Graph graph) throws IOException {
    Path draft = file.resolveSibling(FILE + ".new");
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        List<Change> batch = new ArrayList<>();
        for (Iterator<Triple> triples = graph.find(); triples.hasNext(); ) {
          batch.add(new Change(true, triples.next()));
          if (batch.size() == LINES_IN_A_COMMIT || !triples.hasNext()) {
            out.write(encode(batch));
            batch.clear();
          }
        }
      }
      Disk.publish(draft, file);
    } finally {
      Disk.remove(draft);
    }
  }

  /** Writes a commit at {@code end}, and syncs it. If that fails, the log ends there again. */
  void append(long end, byte[] commit) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      try {
        out.setLength(end);
        out.seek(end);
        out.write(commit);
        out.getFD().sync();
      } catch (IOException e) {
        out.setLength(end);
        throw e;
      }
    }
  }

  long size() {
    return file.toFile().length();
  }

  /** Where the last commit ends; empty if the log is missing, or a commit is damaged. */
  OptionalLong end() {
    try {
      return read(lines -> {});
    } catch (IOException unreadable) {
      return OptionalLong.empty();
    }
  }

  void replay(Graph graph) throws IOException {
    read(
        lines ->
            decode(
                lines,
                change -> {
                  if (change.adds()) {
                    graph.add(change.triple());
                  } else {
                    graph.delete(change.triple());
                  }
                }));
  }

  private OptionalLong read(Consumer<List<String>> commits) throws IOException {
    long size = size();
    long end = 0;
    long position = 0;
    List<String> lines = new ArrayList<>();
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      for (String line; (line = in.readLine()) != null; ) {
        position += line.getBytes(UTF_8).length + 1L;
        if (!line.startsWith("=")) {
          lines.add(line);
        } else if (position <= size && line.equals(commitOf(lines))) {
          commits.accept(lines);
          lines.clear();
          end = position;
        } else if (position <= size || !commitOf(lines).startsWith(line)) {
          return OptionalLong.empty();
        }
      }
    }
    return OptionalLong.of(end);
  }

  private static String commitOf(List<String> lines) {
    CRC32C crc = new CRC32C();
    lines.forEach(line -> crc.update(line.getBytes(UTF_8)));
    return "= %08x".formatted(crc.getValue());
  }

  private static void decode(List<String> lines, Consumer<Change> reader) {
    Iterator<String> signs = lines.iterator();
    String triples =
        lines.stream().map(line -> line.substring(2)).collect(Collectors.joining("\n"));
    NTriples.read(
        new ByteArrayInputStream(triples.getBytes(UTF_8)),
        triple -> reader.accept(new Change(signs.next().startsWith("+"), triple)));
  }
}
