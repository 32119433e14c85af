package org.talegraph.folktale.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.vocabulary.Crm;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;

/**
 * Locates places. A named place takes the coordinates on which all its rows agree. Any others
 * become places of their own, with no name, so that no row moves another.
 */
final class Points {
  /** A recording and its event. */
  record Visit(Node recording, Node event) {}

  /** {@code around} is the row's named place, if it has one. */
  private record Spot(Optional<Node> around, Coordinates point) {}

  private final Corpus corpus;
  private final Map<Node, Coordinates> listed = new HashMap<>();
  private final Map<Node, Set<Coordinates>> proposed = new HashMap<>();
  private final Map<Spot, List<Visit>> visits = new HashMap<>();

  Points(Corpus corpus) {
    this.corpus = corpus;
  }

  /** What the places table says stands above all rows. */
  void list(Node place, Coordinates point) {
    listed.putIfAbsent(place, point);
  }

  /**
   * A region or a country is too large to take a row's coordinates, and so is not {@code local}.
   */
  void add(Visit visit, Optional<Node> place, boolean local, Coordinates point) {
    visits.computeIfAbsent(new Spot(place, point), absent -> new ArrayList<>()).add(visit);
    place
        .filter(any -> local)
        .ifPresent(node -> proposed.computeIfAbsent(node, absent -> new HashSet<>()).add(point));
  }

  void finish() {
    proposed.forEach(
        (place, points) -> {
          if (points.size() == 1) {
            list(place, points.iterator().next());
          }
        });
    listed.forEach((place, point) -> point.addTo(place, corpus));
    visits.forEach(
        (spot, all) -> {
          if (!spot.around().map(listed::get).equals(Optional.of(spot.point()))) {
            Node place = describe(spot);
            for (Visit visit : all) {
              corpus.add(visit.recording(), Dcterms.SPATIAL, place);
              corpus.add(visit.event(), Crm.TOOK_PLACE_AT, place);
            }
          }
        });
  }

  private Node describe(Spot spot) {
    Coordinates point = spot.point();
    Node place =
        corpus.resource(
            "place/point",
            point.latitude().toPlainString() + "_" + point.longitude().toPlainString());
    corpus.addTypes(place, Crm.PLACE);
    corpus.add(place, Dcterms.TYPE, Rft.POINT);
    corpus.addText(place, Rdfs.LABEL, point.toString());
    point.addTo(place, corpus);
    spot.around().ifPresent(around -> corpus.add(place, Crm.FALLS_WITHIN, around));
    return place;
  }
}
