package org.talegraph.benchmark.trial;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.talegraph.benchmark.engine.Fuseki;
import org.talegraph.benchmark.engine.Peer;
import org.talegraph.benchmark.engine.Server;
import org.talegraph.benchmark.engine.Talegraph.Cache;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;
import org.talegraph.benchmark.measurement.Tally;
import org.talegraph.benchmark.measurement.Timing;

/**
 * Questions as a researcher would first write them, with the same text on all three servers and no
 * result cache.
 */
final class ResearchQuestions {
  private static final Pattern QUESTION =
      Pattern.compile("^## (.+?)\n(.+?)(?=^## |\\z)", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Duration SLACK = Duration.ofMillis(5);

  /**
   * A first answer that takes this long owes nothing to a cold start, and is not asked for again.
   */
  private static final Duration LONG = Duration.ofSeconds(10);

  /** There is no answer if the server gave up. */
  private record Result(Optional<Tally> answer, Duration time) {}

  private ResearchQuestions() {}

  static void onInventedArchive(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    compare("invented", workspace, report);
  }

  static void onRealArchive(Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    Optional<Workspace> real = workspace.skvr();
    if (real.isPresent()) {
      compare("skvr", real.get(), report);
    } else {
      report.note("Research questions on skvr", "skipped: there is no " + workspace.plan().skvr());
    }
  }

  private static void compare(String archive, Workspace workspace, Scoreboard report)
      throws IOException, InterruptedException {
    String prefixes = QueryFiles.text("prefixes");
    Map<String, String> questions = new LinkedHashMap<>();
    QUESTION
        .matcher(QueryFiles.text("research/" + archive))
        .results()
        .forEach(found -> questions.put(found.group(1), prefixes + found.group(2)));
    List<Result> ours;
    try (Server server = workspace.talegraph().start(workspace.plan().serveHeap(), Cache.OFF)) {
      ours = ask(questions.values(), server);
    }
    for (Peer peer : workspace.peers()) {
      try (Server server = peer.start()) {
        score(
            archive,
            List.copyOf(questions.keySet()),
            ours,
            peer,
            ask(questions.values(), server),
            report);
      }
    }
  }

  private static void score(
      String archive,
      List<String> names,
      List<Result> ours,
      Peer peer,
      List<Result> theirs,
      Scoreboard report) {
    for (int i = 0; i < names.size(); i++) {
      Optional<Tally> answer = theirs.get(i).answer;
      if (answer.isPresent()) {
        ours.get(i)
            .answer
            .orElseThrow()
            .mustEqual(answer.get(), names.get(i) + " on " + peer.name());
      }
      Duration our = ours.get(i).time;
      Duration their = theirs.get(i).time;
      String result =
          Scoreboard.speedUp(our, peer.name(), their)
              + (answer.isEmpty() ? ", and it gave no answer" : "");
      if (peer instanceof Fuseki) {
        report.note(names.get(i), result);
      } else {
        report.check(
            names.get(i),
            result,
            "at most twice the time, plus 5 ms",
            our.compareTo(their.multipliedBy(2).plus(SLACK)) <= 0);
      }
    }
    String measure = "%d research questions on %s, geometric mean".formatted(names.size(), archive);
    report.faster(
        measure,
        geometricMean(ours),
        peer.name(),
        geometricMean(theirs),
        peer instanceof Fuseki ? 30 : 2);
  }

  /** All are answered once before any is timed, which is also when the answers are taken. */
  private static List<Result> ask(Collection<String> queries, Server server) throws IOException {
    List<Result> firsts = new ArrayList<>();
    for (String query : queries) {
      firsts.add(first(query, server));
    }
    List<Result> results = new ArrayList<>();
    for (String query : queries) {
      Result first = firsts.get(results.size());
      results.add(
          first.time.compareTo(LONG) > 0
              ? first
              : new Result(first.answer, Timing.brief(() -> server.query(query))));
    }
    return results;
  }

  private static Result first(String query, Server server) throws IOException {
    long start = System.nanoTime();
    try {
      byte[] answer = server.query(query);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      return new Result(Optional.of(Tally.rounded(Server.json(answer))), time);
    } catch (IOException e) {
      if (System.nanoTime() - start < Fuseki.PATIENCE.toNanos()) {
        throw e;
      }
      return new Result(Optional.empty(), Fuseki.PATIENCE);
    }
  }

  private static Duration geometricMean(List<Result> results) {
    double logarithm =
        results.stream()
            .mapToDouble(result -> Math.log((double) result.time.toNanos()))
            .average()
            .orElseThrow();
    return Duration.ofNanos(Math.round(Math.exp(logarithm)));
  }
}
