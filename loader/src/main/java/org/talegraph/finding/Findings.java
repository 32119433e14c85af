package org.talegraph.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects findings from any thread. Every finding is counted, but only the first {@value
 * #LISTED_PER_CAUSE} of one cause are kept, so a fault in every row cannot exhaust memory.
 */
public final class Findings {
  static final int LISTED_PER_CAUSE = 1000;

  /** The findings of one cause and severity; {@code message} is that of the first. */
  public record Group(Severity severity, String code, int count, String message) {}

  private record Cause(Severity severity, String code) {}

  private static final class Tally {
    final List<Finding> listed = new ArrayList<>();
    int count;
  }

  private final Map<Cause, Tally> tallies = new LinkedHashMap<>();

  public synchronized void add(Finding finding) {
    Tally tally =
        tallies.computeIfAbsent(new Cause(finding.severity(), finding.code()), c -> new Tally());
    if (++tally.count <= LISTED_PER_CAUSE) {
      tally.listed.add(finding);
    }
  }

  public synchronized boolean has(Severity severity) {
    return tallies.keySet().stream().anyMatch(cause -> cause.severity() == severity);
  }

  /** The kept findings, errors first, those of one cause together. */
  public synchronized List<Finding> list() {
    return gravestFirst().stream().flatMap(entry -> entry.getValue().listed.stream()).toList();
  }

  /** One entry for each cause, with its full count, in the order of {@link #list()}. */
  public synchronized List<Group> groups() {
    return gravestFirst().stream()
        .map(
            entry ->
                new Group(
                    entry.getKey().severity(),
                    entry.getKey().code(),
                    entry.getValue().count,
                    entry.getValue().listed.getFirst().message()))
        .toList();
  }

  private List<Map.Entry<Cause, Tally>> gravestFirst() {
    return tallies.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().severity()))
        .toList();
  }
}
