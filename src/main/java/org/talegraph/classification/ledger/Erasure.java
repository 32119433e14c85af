package org.talegraph.classification.ledger;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.talegraph.classification.run.Classifier;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Naming;
import org.talegraph.classification.run.RestrictedTexts;
import org.talegraph.classification.run.Run;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.TalegraphException;
import org.talegraph.store.Store;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdfs;

/**
 * Takes a run, its texts or a review's note out of every answer and off the disk, and notes who
 * did.
 */
public record Erasure(Store store, ResultStore results) {
  /** The run with all that is its alone, and whatever no other run refers to. */
  public void run(String id, String actor) {
    erase(
        id,
        "run " + id,
        actor,
        run -> {
          Set<Node> going = new HashSet<>(run.ownNodes());
          Set<Node> shared =
              run.standalone().graph().stream()
                  .map(Triple::getSubject)
                  .collect(Collectors.toCollection(HashSet::new));
          while (!going.isEmpty()) {
            shared.removeAll(going);
            going.forEach(node -> run.graph().remove(node, Node.ANY, Node.ANY));
            going =
                shared.stream()
                    .filter(node -> !run.graph().contains(Node.ANY, Node.ANY, node))
                    .collect(Collectors.toSet());
          }
        });
  }

  /** The text that was stored with the run, and the passages that its reviews quote. */
  public void text(String id, String actor) {
    erase(
        id,
        "the text of run " + id,
        actor,
        run -> delete(textsOf(run), run, "Run %s holds no text.".formatted(id)));
  }

  /** Reviews are numbered from 1, the oldest first. */
  public void note(String id, String number, String actor) {
    erase(
        id,
        "the note of review %s of run %s".formatted(number, id),
        actor,
        run -> {
          int position = number.matches("[0-9]{1,9}") ? Integer.parseInt(number) : 0;
          List<Triple> notes =
              position >= 1 && position <= run.reviews().size()
                  ? notesOf(run, position)
                  : List.of();
          delete(notes, run, "Run %s has no review %s with a note.".formatted(id, number));
        });
  }

  /**
   * Tells a curator what is kept about recordings that become restricted. It never quotes any of
   * it.
   */
  public void list(Set<String> tales, Findings findings) {
    try {
      results.read(
          graph -> {
            for (String tale : tales) {
              Run.identifiedBy(graph, tale, Classifier.RESULT).stream()
                  .map(Run::of)
                  .forEach(run -> findings.add(about(run)));
            }
            return graph;
          });
    } catch (TalegraphException e) {
      findings.add(
          Finding.warning(
              "runs-unchecked",
              "The runs about newly restricted recordings cannot be listed. " + e.getMessage()));
    }
  }

  private static Finding about(Run run) {
    List<String> notes =
        IntStream.rangeClosed(1, run.reviews().size())
            .filter(number -> !notesOf(run, number).isEmpty())
            .mapToObj(Integer::toString)
            .toList();
    String message =
        "Recording %s is no longer open, and classifier run %s is about it.%s%s A curator can erase these on the run's page, or under /classifications/%s."
            .formatted(
                run.taleId(),
                run.id(),
                notes.isEmpty()
                    ? ""
                    : " The note of review %s stays public.".formatted(String.join(" and ", notes)),
                textsOf(run).isEmpty() ? "" : " Its text is no longer shown, but is still stored.",
                Naming.segment(run.id()));
    return Finding.warning("runs-about-restricted", message).withValue(run.id());
  }

  private void erase(String id, String subject, String actor, Consumer<Run> eraser) {
    store.requireWritable();
    // An unknown id is refused before a write can make the database.
    results.read(graph -> Ledger.require(graph, id));
    results.erase(
        graph -> {
          eraser.accept(Ledger.require(graph, id));
          return graph;
        });
    store.noteErasure(subject, actor);
  }

  private static void delete(List<Triple> triples, Run run, String ifNone) {
    if (triples.isEmpty()) {
      throw TalegraphException.notFound(ifNone);
    }
    triples.forEach(run.graph()::delete);
  }

  private static List<Triple> textsOf(Run run) {
    return run.standalone().graph().stream()
        .filter(triple -> RestrictedTexts.TEXTS.contains(triple.getPredicate()))
        .toList();
  }

  /** The result repeats the note of the last review. */
  private static List<Triple> notesOf(Run run, int number) {
    Entity review = run.reviews().get(number - 1);
    List<Triple> notes = new ArrayList<>();
    Stream.concat(Stream.of(review), review.links(Prov.GENERATED).stream())
        .forEach(
            part -> notes.addAll(run.graph().find(part.node(), Rdfs.COMMENT, Node.ANY).toList()));
    if (number == run.reviews().size()) {
      notes.addAll(
          run.graph().find(run.result().node(), Classifier.FINAL_EXPERT_NOTE, Node.ANY).toList());
    }
    return notes;
  }
}
