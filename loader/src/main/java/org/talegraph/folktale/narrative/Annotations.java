package org.talegraph.folktale.narrative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.system.G;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.privacy.Doubts;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;

/**
 * Maps the annotations table, each of whose rows ties a function, role, character or motif to a
 * passage.
 */
public final class Annotations {
  private record Annotated(Row row, Stretches.Found place) {}

  private final Corpus corpus;
  private final Motifs motifs;
  private final Doubts doubts;
  private final Propp functions;
  private final Propp roles;
  private final Map<String, List<Row>> rowsByTale;
  private final Map<String, Entry> entries = new HashMap<>();

  public Annotations(
      Corpus corpus, List<Row> rows, Motifs motifs, Doubts doubts, Configuration configuration) {
    this.doubts = doubts;
    this.corpus = corpus;
    this.motifs = motifs;
    this.functions = Propp.functions(configuration);
    this.roles = Propp.roles(configuration);
    this.rowsByTale =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get("tale_id"), LinkedHashMap::new, Collectors.toList()));
  }

  /** Keeps the rights and the protected names of a recording that has annotations. */
  public void note(Entry entry) {
    if (rowsByTale.containsKey(entry.id())) {
      entries.put(entry.id(), entry);
    }
  }

  /** The transcripts must be in the graph by now. */
  public void finish() {
    rowsByTale.forEach(
        (id, rows) -> {
          Entry entry = entries.get(id);
          if (entry != null) {
            map(entry, rows);
          } else {
            String message =
                "No row of the index has this id, so the annotation is left out. If this table is an index, give it a column rights_status.";
            rows.forEach(
                row ->
                    corpus.report(
                        row.at("tale_id", Finding.warning("orphan-annotation", message))));
          }
        });
    if (Stream.of(Rft.HAS_FUNCTION, Rft.HAS_ROLE)
        .anyMatch(property -> corpus.graph().contains(Node.ANY, property, Node.ANY))) {
      functions.describe(corpus);
      roles.describe(corpus);
    }
  }

  /** The passages follow the text where each has a place in it, and otherwise the rows. */
  private void map(Entry entry, List<Row> rows) {
    Node recording = corpus.resource("TaleRecording", entry.id());
    Optional<String> transcript =
        G.listSP(corpus.graph(), recording, Rft.TRANSCRIPT).stream()
            .filter(Node::isLiteral)
            .map(Node::getLiteralLexicalForm)
            .min(Comparator.naturalOrder());
    List<Annotated> passages = new ArrayList<>();
    for (Row row : rows) {
      // Only what is found in a transcript is known to be public as it stands.
      String quote =
          transcript.isPresent() || !entry.isOpen() ? row.get("quote") : text(entry, row, "quote");
      if (entry.isOpen() && !quote.isEmpty() && transcript.isEmpty()) {
        corpus.report(
            row.at(
                "quote",
                Finding.warning(
                    "quote-unchecked",
                    "The recording has no transcript to check this quote against.")));
      }
      if (Stream.of("function", "role", "character", "motif")
          .allMatch(column -> row.get(column).isEmpty())) {
        corpus.report(
            row.at(
                Finding.warning(
                    "empty-annotation",
                    "The row names no function, role, character or motif, and is left out.")));
      } else {
        Stretches.Found place =
            Stretches.find(row, quote, transcript.filter(text -> entry.isOpen()), corpus::report);
        passages.add(
            new Annotated(
                row, entry.isOpen() ? place : new Stretches.Found("", place.start(), place.end())));
        doubts.check(entry, row, List.of("character", "motif"));
      }
    }
    if (passages.stream()
        .filter(passage -> !passage.row.get("function").isEmpty())
        .allMatch(passage -> passage.place.start().isPresent())) {
      passages.sort(
          Comparator.comparingInt(passage -> passage.place.start().orElse(Integer.MAX_VALUE)));
    }
    for (int index = 0; index < passages.size(); index++) {
      add(entry, recording, passages.get(index), index + 1);
    }
  }

  private void add(Entry entry, Node recording, Annotated annotated, int position) {
    Row row = annotated.row;
    Node passage = below(corpus.resource("passage", entry.id()), Integer.toString(position));
    corpus.origins().put(passage, row);
    corpus.add(recording, Rft.HAS_PASSAGE, passage);
    corpus.addTypes(passage, Rft.PASSAGE);
    corpus.addTyped(passage, Rft.POSITION, position, XSDDatatype.XSDinteger);
    corpus.addText(passage, Rft.QUOTE, annotated.place.quote());
    annotated
        .place
        .start()
        .ifPresent(
            start -> corpus.addTyped(passage, Rft.OFFSET_START, start, XSDDatatype.XSDinteger));
    annotated
        .place
        .end()
        .ifPresent(end -> corpus.addTyped(passage, Rft.OFFSET_END, end, XSDDatatype.XSDinteger));
    concepts(row, "function", functions)
        .forEach(function -> corpus.add(passage, Rft.HAS_FUNCTION, function));
    List<Node> played = concepts(row, "role", roles);
    played.forEach(role -> corpus.add(passage, Rft.HAS_ROLE, role));
    for (Node motif : motifs.inCell(text(entry, row, "motif"))) {
      corpus.add(passage, Rft.PASSAGE_MOTIF, motif);
      corpus.add(corpus.resource("taleContent", entry.id()), Rft.HAS_MOTIF, motif);
    }
    String name = text(entry, row, "character");
    if (!name.isEmpty()) {
      Node character =
          below(
              corpus.resource("character", entry.id()), Cells.first(Romanisation.slug(name), name));
      corpus.add(passage, Rft.HAS_CHARACTER, character);
      corpus.addTypes(character, Rft.NARRATIVE_CHARACTER);
      corpus.addText(character, Rdfs.LABEL, name);
      played.forEach(role -> corpus.add(character, Rft.PLAYS_ROLE, role));
    }
  }

  /** A cell that is wrong may hold a slipped name, so the finding does not quote it. */
  private List<Node> concepts(Row row, String column, Propp scheme) {
    List<Node> found = new ArrayList<>();
    for (String written : Cells.items(row.get(column))) {
      String message =
          "This is none of Propp's %ss. Write one of: %s.".formatted(column, scheme.keys());
      scheme
          .find(written)
          .map(key -> corpus.resource(Propp.FOLDER, key))
          .ifPresentOrElse(
              found::add,
              () -> corpus.report(row.at(column, Finding.error("unknown-" + column, message))));
    }
    return found;
  }

  private static String text(Entry entry, Row row, String column) {
    return entry.redaction().apply(Cells.oneLine(row.get(column)));
  }

  private static Node below(Node parent, String segment) {
    return NodeFactory.createURI(parent.getURI() + "/" + Corpus.segment(segment));
  }
}
