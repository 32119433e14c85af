package org.talegraph.web.folktale;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.IntegerRange;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.jena.graph.Node;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;
import org.talegraph.web.page.Link;
import org.talegraph.web.resource.Archive;

/** A recording's annotated passages, in their order. */
record Plot(List<Step> steps) {
  /**
   * One passage.
   *
   * @param start where it stands in the transcript, in code points; -1 if that is unknown
   * @param symbol Propp's, of its functions
   */
  record Step(
      int number,
      int start,
      int end,
      String symbol,
      List<Link> functions,
      List<Link> details,
      List<Node> motifs) {
    boolean isPlaced() {
      return start >= 0;
    }

    boolean hasFunction() {
      return !functions.isEmpty();
    }

    String title() {
      return Stream.concat(functions.stream(), details.stream())
          .map(Link::label)
          .collect(Collectors.joining(" · "));
    }
  }

  /** A piece of a text; it is marked if it has a title, or is {@code shared} with another text. */
  record Piece(String text, String title, List<Step> opens, boolean shared) {
    boolean isMarked() {
      return shared || !title.isEmpty();
    }
  }

  static Plot of(Archive archive, Node recording) {
    return new Plot(
        archive.objects(recording, Rft.HAS_PASSAGE).stream()
            .map(passage -> step(archive, passage))
            .sorted(Comparator.comparingInt(Step::number))
            .toList());
  }

  boolean hasSteps() {
    return !steps.isEmpty();
  }

  /**
   * The transcript, cut wherever a passage or a stretch of the {@code shared} indexes starts or
   * ends.
   */
  List<Piece> mark(String text, BitSet shared) {
    int length = text.codePointCount(0, text.length());
    Map<Step, IntegerRange> places = new LinkedHashMap<>();
    SortedSet<Integer> cuts = new TreeSet<>(List.of(0, text.length()));
    for (Step step : steps) {
      if (step.isPlaced() && step.start < step.end && step.end <= length) {
        IntegerRange place =
            IntegerRange.of(
                text.offsetByCodePoints(0, step.start), text.offsetByCodePoints(0, step.end) - 1);
        places.put(step, place);
        cuts.addAll(List.of(place.getMinimum(), place.getMaximum() + 1));
      }
    }
    for (int from = shared.nextSetBit(0);
        from >= 0;
        from = shared.nextSetBit(shared.nextClearBit(from))) {
      cuts.addAll(List.of(from, shared.nextClearBit(from)));
    }
    List<Piece> pieces = new ArrayList<>();
    int from = 0;
    for (int to : cuts.tailSet(1)) {
      int start = from;
      List<Map.Entry<Step, IntegerRange>> around =
          places.entrySet().stream().filter(place -> place.getValue().contains(start)).toList();
      pieces.add(
          new Piece(
              text.substring(start, to),
              around.stream()
                  .map(place -> place.getKey().title())
                  .collect(Collectors.joining("; ")),
              around.stream()
                  .filter(place -> place.getValue().getMinimum() == start)
                  .map(Map.Entry::getKey)
                  .toList(),
              shared.get(start)));
      from = to;
    }
    return pieces;
  }

  private static Step step(Archive archive, Node passage) {
    List<Node> functions =
        archive.objects(passage, Rft.HAS_FUNCTION).stream()
            .sorted(Comparator.comparingInt(function -> number(archive, function, Rft.POSITION)))
            .toList();
    return new Step(
        number(archive, passage, Rft.POSITION),
        archive.objects(passage, Rft.QUOTE).isEmpty()
            ? -1
            : number(archive, passage, Rft.OFFSET_START),
        number(archive, passage, Rft.OFFSET_END),
        functions.stream()
            .flatMap(function -> archive.texts(function, Skos.NOTATION).stream())
            .collect(Collectors.joining(" ")),
        functions.stream().map(archive::link).toList(),
        Stream.of(Rft.HAS_CHARACTER, Rft.HAS_ROLE, Rft.PASSAGE_MOTIF)
            .flatMap(
                property ->
                    archive.objects(passage, property).stream()
                        .map(archive::link)
                        .sorted(Comparator.comparing(Link::label)))
            .toList(),
        archive.objects(passage, Rft.PASSAGE_MOTIF));
  }

  private static int number(Archive archive, Node subject, Node property) {
    return archive.texts(subject, property).stream()
        .findFirst()
        .map(text -> NumberUtils.toInt(text, -1))
        .orElse(-1);
  }
}
