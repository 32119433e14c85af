package org.talegraph.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.talegraph.json.Json;
import picocli.CommandLine.Model.CommandSpec;

/** Where a command writes, always in UTF-8: results to {@code out}, all else to {@code err}. */
public final class Terminal {
  /** The root command. */
  public interface Owner {
    Terminal terminal();
  }

  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;

  public Terminal(OutputStream out, OutputStream err) {
    this.bytes = out;
    this.out = new PrintWriter(out, false, UTF_8);
    this.err = new PrintWriter(err, true, UTF_8);
  }

  public static Terminal of(CommandSpec spec) {
    return ((Owner) spec.root().userObject()).terminal();
  }

  /** The name that the audit log gives to whoever runs a command. */
  public static String actor() {
    return System.getProperty("user.name") + " (command line)";
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Standard output as bytes. Do not close it. */
  public OutputStream bytes() {
    return bytes;
  }

  public void json(Object value) throws IOException {
    out.println(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value));
  }

  /** Prints rows in aligned columns; the first row is the heading. */
  public void table(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.getFirst().size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(widths[column] - cell.length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
