package org.talegraph.folktale;

import java.util.Map;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.privacy.Redaction;
import org.talegraph.folktale.privacy.Rights;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rft;

/** Attaches texts to their recordings. The text of a restricted one is not even opened. */
final class Transcripts {
  private Transcripts() {}

  static void attach(Map<String, Supplier<String>> texts, Corpus corpus, Redaction redaction) {
    int withheld = 0;
    for (Map.Entry<String, Supplier<String>> text : texts.entrySet()) {
      Node recording = recording(text.getKey(), corpus);
      if (recording == null) {
        String message =
            "No recording has this id, so the text is left out. Name the file after a tale_id.";
        corpus.report(
            Finding.warning("orphan-transcript", message)
                .inFile("texts/" + redaction.apply(text.getKey()) + ".txt"));
      } else if (Rights.restrict(corpus.graph(), recording)) {
        withheld++;
      } else {
        corpus.addText(recording, Rft.TRANSCRIPT, text.getValue().get());
      }
    }
    if (withheld > 0) {
      String message =
          "Transcripts left out because their recordings are restricted: " + withheld + ".";
      corpus.report(Finding.info("withheld-transcript", message));
    }
  }

  private static @Nullable Node recording(String id, Corpus corpus) {
    return corpus
        .graph()
        .find(Node.ANY, Dcterms.IDENTIFIER, NodeFactory.createLiteralString(id))
        .mapWith(Triple::getSubject)
        .toList()
        .stream()
        .filter(subject -> corpus.graph().contains(subject, Rdf.TYPE, Rft.TALE_RECORDING))
        .findFirst()
        .orElse(null);
  }
}
