package org.talegraph.diff;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.talegraph.json.Json;
import org.talegraph.record.Change;
import org.talegraph.record.Diff;
import org.talegraph.record.Difference;
import org.talegraph.record.Difference.Kind;

/** Prints a whole diff as it is found, so its length does not matter. */
public final class DiffPrinter {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");
  private static final int LONGEST_VALUE = 160;
  private static final int LONGEST_LIST = 4;
  private static final int LEAD = 40;

  private DiffPrinter() {}

  /** A line for each record, one for each of its changes, and then the counts. */
  public static void text(Path before, Path after, PrintWriter out) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    Diff.forEach(
        before,
        after,
        difference -> {
          counts.merge(difference.kind(), 1, Integer::sum);
          out.println(heading(difference));
          difference.changes().forEach(change -> out.println("    " + line(change)));
        });
    out.printf(
        "%s added, %s removed, %s changed; %s related resources changed.%n",
        counts.getOrDefault(Kind.ADDED, 0),
        counts.getOrDefault(Kind.REMOVED, 0),
        counts.getOrDefault(Kind.CHANGED, 0),
        counts.getOrDefault(Kind.RELATED, 0));
  }

  /** The lists of the route, unpaged. A pass for each list keeps none of them in memory. */
  public static void json(Path before, Path after, PrintWriter out) throws IOException {
    JsonGenerator json = Json.MAPPER.createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartObject();
    for (Kind kind : Kind.values()) {
      json.writeArrayFieldStart(name(kind));
      Diff.forEach(
          before,
          after,
          difference -> {
            if (difference.kind() == kind) {
              write(difference, json);
            }
          });
      json.writeEndArray();
    }
    json.writeEndObject();
    json.flush();
    out.println();
  }

  private static void write(Difference difference, JsonGenerator json) {
    try {
      json.writeObject(difference);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String heading(Difference difference) {
    String label = difference.label().equals(difference.id()) ? "" : "  " + difference.label();
    return oneLine("%-8s%s%s".formatted(name(difference.kind()), difference.id(), label));
  }

  private static String line(Change change) {
    boolean labelsDiffer = !change.oldLabels().equals(change.newLabels());
    List<String> before = labelsDiffer ? change.oldLabels() : change.oldValues();
    List<String> after = labelsDiffer ? change.newLabels() : change.newValues();
    String was = values(before, after);
    String is = values(after, before);
    int start = 0;
    if (Math.max(was.length(), is.length()) > LONGEST_VALUE) {
      // Two long texts are shown from just before the place where they part.
      start = Math.max(0, Arrays.mismatch(was.toCharArray(), is.toCharArray()) - LEAD);
    }
    return oneLine(
        "%s: %s → %s".formatted(change.label(), excerpt(was, start), excerpt(is, start)));
  }

  /** Of a long list, the values that the other side has too are only counted. */
  private static String values(List<String> values, List<String> otherSide) {
    if (Math.max(values.size(), otherSide.size()) <= LONGEST_LIST) {
      return values.isEmpty() ? "(none)" : String.join("; ", values);
    }
    List<String> own = new ArrayList<>(values);
    own.removeAll(new HashSet<>(otherSide));
    int shared = values.size() - own.size();
    if (shared > 0) {
      own.addFirst("(" + shared + " unchanged)");
    }
    return own.isEmpty() ? "(none)" : String.join("; ", own);
  }

  private static String excerpt(String text, int start) {
    int end = Math.min(text.length(), start + LONGEST_VALUE);
    return (start > 0 ? "…" : "") + text.substring(start, end) + (end < text.length() ? "…" : "");
  }

  /** A cell's text must not be able to break a line or drive the terminal. */
  private static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  private static String name(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
