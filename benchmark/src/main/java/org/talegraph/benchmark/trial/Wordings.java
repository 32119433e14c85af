package org.talegraph.benchmark.trial;

import com.fasterxml.jackson.databind.JsonNode;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.measurement.Timing;

/**
 * Ways to put one question to a peer. No wording suits every optimiser, so a file may hold several,
 * parted by the line {@code # or}, and each peer is timed on the one that it answers soonest.
 */
final class Wordings {
  private static final Pattern SEPARATOR = Pattern.compile("^# or$", Pattern.MULTILINE);
  private static final Mustache.Compiler TEMPLATES =
      Mustache.compiler().escapeHTML(false).emptyStringIsFalse(true);

  record Choice(String query, JsonNode answer) {}

  private Wordings() {}

  /**
   * The file is a Mustache template, in which {@code selection} is patterns on ?record, or empty.
   */
  static List<String> of(String name, String selection) throws IOException {
    String prefixes = QueryFiles.text("prefixes");
    String text = TEMPLATES.compile(QueryFiles.text(name)).execute(Map.of("selection", selection));
    return SEPARATOR.splitAsStream(text).map(query -> prefixes + query).toList();
  }

  static Choice fastest(List<String> wordings, Server server) throws IOException {
    String best = wordings.getFirst();
    if (wordings.size() > 1) {
      // The first wording would otherwise pay for the caches that it fills for the others.
      server.query(best);
      Duration shortest = Duration.ofDays(1);
      for (String query : wordings) {
        Duration time = Timing.best(() -> server.query(query));
        if (time.compareTo(shortest) < 0) {
          best = query;
          shortest = time;
        }
      }
    }
    return new Choice(best, Server.json(server.query(best)));
  }
}
