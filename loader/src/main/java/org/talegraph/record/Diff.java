package org.talegraph.record;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.talegraph.finding.TalegraphException;
import org.talegraph.record.Difference.Kind;

/**
 * One page of what changed between two releases. Each list is paged by itself, in id order.
 *
 * @param counts the full length of each list
 * @param pages the number of pages that the longest list fills; at least 1
 * @param related changes to the people, places and the like that records point to
 */
public record Diff(
    Counts counts,
    int page,
    int size,
    int pages,
    List<Difference> added,
    List<Difference> removed,
    List<Difference> changed,
    List<Difference> related) {

  public record Counts(int added, int removed, int changed, int related) {}

  /** Compares two release folders, holding only the page in memory. The first page is 1. */
  public static Diff between(Path before, Path after, int page, int size) {
    long skipped = (page - 1L) * size;
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    Map<Kind, List<Difference>> lists = new EnumMap<>(Kind.class);
    forEach(
        before,
        after,
        difference -> {
          int position = counts.merge(difference.kind(), 1, Integer::sum) - 1;
          if (position >= skipped && position < skipped + size) {
            lists.computeIfAbsent(difference.kind(), kind -> new ArrayList<>()).add(difference);
          }
        });
    int longest = counts.values().stream().reduce(0, Math::max);
    return new Diff(
        new Counts(
            counts.getOrDefault(Kind.ADDED, 0),
            counts.getOrDefault(Kind.REMOVED, 0),
            counts.getOrDefault(Kind.CHANGED, 0),
            counts.getOrDefault(Kind.RELATED, 0)),
        page,
        size,
        Math.max(1, Math.ceilDiv(longest, size)),
        lists.getOrDefault(Kind.ADDED, List.of()),
        lists.getOrDefault(Kind.REMOVED, List.of()),
        lists.getOrDefault(Kind.CHANGED, List.of()),
        lists.getOrDefault(Kind.RELATED, List.of()));
  }

  /** Hands over every difference as it is found: those of records first, in id order. */
  public static void forEach(Path before, Path after, Consumer<Difference> reader) {
    Comparison comparison = new Comparison(RecordFile.fields(before), RecordFile.fields(after));
    try {
      new Merge(comparison, Kind.CHANGED, reader).run(before, after, RecordFile.RECORDS);
      new Merge(comparison, Kind.RELATED, reader).run(before, after, RecordFile.RELATED);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot compare " + before + " with " + after, e);
    }
  }
}
