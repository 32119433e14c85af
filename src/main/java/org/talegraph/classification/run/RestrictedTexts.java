package org.talegraph.classification.run;

import static org.talegraph.classification.run.Classifier.ANCHOR_QUOTE;
import static org.talegraph.classification.run.Classifier.SUBMITTED_TEXT;
import static org.talegraph.classification.run.Classifier.TALE_ID;

import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.suggestion.Recording;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rft;

/**
 * A graph of runs without the text of any recording that a release restricts. Rights can change
 * after a run is stored, so everything that is served is read through this view.
 */
public final class RestrictedTexts extends GraphBase {
  public static final Set<Node> TEXTS = Set.of(ANCHOR_QUOTE, SUBMITTED_TEXT, Rft.TRANSCRIPT);

  private final Graph runs;
  private final Release release;

  public RestrictedTexts(Graph runs, Release release) {
    this.runs = runs;
    this.release = release;
  }

  public static Run over(Run run, Release release) {
    return Run.of(new Entity(new RestrictedTexts(run.graph(), release), run.result().node()));
  }

  /**
   * Marks each new text of a run with its tale, for the view to judge it by. If that tale is
   * restricted already, the text is taken out, so that it never enters the store.
   */
  public static void secure(Run run, Graph alreadyStored, Release release, Findings findings) {
    List<Triple> texts =
        run.graph().stream()
            .filter(
                triple -> TEXTS.contains(triple.getPredicate()) && !alreadyStored.contains(triple))
            .toList();
    if (!texts.isEmpty() && release.restricts(run.taleId())) {
      texts.forEach(run.graph()::delete);
      String message = "Recording %s is restricted, so no text or quote of it was stored.";
      findings.add(Finding.info("text-withheld", message.formatted(run.taleId())));
    } else {
      for (Triple text : texts) {
        run.result().at(text.getSubject()).addText(TALE_ID, run.taleId());
        release
            .corpus()
            .recording(run.taleId())
            .ifPresent(
                source -> run.graph().add(text.getSubject(), Prov.WAS_QUOTED_FROM, source.node()));
      }
    }
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    return runs.find(pattern).filterDrop(this::isWithheld);
  }

  private boolean isWithheld(Triple triple) {
    if (!TEXTS.contains(triple.getPredicate())) {
      return false;
    }
    // A recording that has left the index may have been restricted first, so it counts as such.
    boolean archival = runs.contains(triple.getSubject(), Prov.WAS_QUOTED_FROM, Node.ANY);
    return new Entity(runs, triple.getSubject())
        .values(TALE_ID).stream()
            .filter(Node::isLiteral)
            .map(Node::getLiteralLexicalForm)
            .anyMatch(
                id -> release.corpus().recording(id).map(Recording::restricted).orElse(archival));
  }
}
