package org.talegraph.folktale.privacy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.record.Labels;
import org.talegraph.table.Origins;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rft;

/**
 * Warns where an open recording shows the age, date and place of a restricted one, which joins its
 * narrator to a name.
 */
public record Reidentification(
    Graph graph, Origins origins, Pseudonyms pseudonyms, Findings findings) {
  private record Sitting(Node age, Node date, Node place) {}

  private record Narrator(Node recording, String id) {}

  public void check(Set<Node> restricted) {
    Map<Sitting, List<Narrator>> hidden = new HashMap<>();
    restricted.forEach(
        recording ->
            forEachSitting(
                recording,
                (sitting, narrator) ->
                    hidden.computeIfAbsent(sitting, key -> new ArrayList<>()).add(narrator)));
    if (hidden.isEmpty()) {
      return;
    }
    Map<Node, Node> joined = new TreeMap<>(Comparator.comparing(Node::toString));
    for (Node open :
        G.listPO(graph, Rdf.TYPE, Rft.TALE_RECORDING).stream()
            .filter(recording -> !restricted.contains(recording))
            .sorted(Comparator.comparing(Node::toString))
            .toList()) {
      forEachSitting(
          open,
          (sitting, named) ->
              hidden.getOrDefault(sitting, List.of()).stream()
                  .filter(other -> mayBeOne(named, other, sitting))
                  .forEach(other -> joined.putIfAbsent(other.recording(), open)));
    }
    joined.forEach(this::report);
  }

  /**
   * Who stands behind a pseudonym of the archive is not known, so there the day must agree, and not
   * just the year.
   */
  private boolean mayBeOne(Narrator named, Narrator hidden, Sitting sitting) {
    boolean sameDay = XSDDatatype.XSDdate.equals(sitting.date().getLiteralDatatype());
    return !Pseudonyms.isPseudonym(named.id())
        && (hidden.id().equals(pseudonyms.of(named.id())) || sameDay);
  }

  private void forEachSitting(Node recording, BiConsumer<Sitting, Narrator> reader) {
    for (Node attribution : G.listSP(graph, recording, Prov.QUALIFIED_ATTRIBUTION)) {
      for (Node age : G.listSP(graph, attribution, Rft.AGE_AT_RECORDING)) {
        String id =
            G.listSP(graph, attribution, Prov.AGENT).stream()
                .filter(Node::isURI)
                .map(person -> Labels.unescaped(person.getURI().replaceFirst(".*[/#]", "")))
                .findFirst()
                .orElse("");
        G.listSP(graph, recording, Dcterms.CREATED).stream()
            .filter(Node::isLiteral)
            .forEach(
                date ->
                    G.listSP(graph, recording, Dcterms.SPATIAL)
                        .forEach(
                            place ->
                                reader.accept(
                                    new Sitting(age, date, place), new Narrator(recording, id))));
      }
    }
  }

  private void report(Node restricted, Node open) {
    Finding there = origins.locate(Finding.info("", ""), open);
    String place =
        there.file() == null || there.row() == null
            ? "<" + open + ">"
            : Finding.place(there.file(), there.row());
    String message =
        "The narrator of this restricted recording has the same age, date and place as the one whom %s names, so anyone can join the two. Restrict that one too, or leave the age out of this one."
            .formatted(place);
    findings.add(
        origins.locate(
            Finding.warning("joinable-narrator", message)
                .about(restricted.isURI() ? restricted.getURI() : null),
            restricted));
  }
}
