package org.talegraph.folktale;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.folktale.redaction.Redaction;
import org.talegraph.language.LanguageCodes;
import org.talegraph.language.Meaning;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/**
 * Gives recordings their texts, each in its language. The text of a restricted one is not even
 * opened.
 */
final class Transcripts {
  private final Corpus corpus;
  private final Memo<Optional<String>> codes = new Memo<>(LanguageCodes::parse);
  private final Set<String> languagesInUse = new HashSet<>();

  /** The tag for each recording whose row names languages; empty if that gives no one tag. */
  private final Map<Node, String> tags = new HashMap<>();

  private int withheld;

  Transcripts(Corpus corpus) {
    this.corpus = corpus;
  }

  void map(Entry entry, Node recording) {
    List<String> languages = Cells.list(entry.text("language"));
    for (String written : languages) {
      if (!corpus.languages().means(Meaning.UNKNOWN, written)) {
        Optional<String> code = code(entry, "language", written);
        code.ifPresent(languagesInUse::add);
        corpus.addText(recording, Dcterms.LANGUAGE, code.orElse(written));
      }
      tags.put(recording, languages.size() == 1 ? codes.get(written).orElse("") : "");
    }
    if (!entry.isOpen()) {
      withheld += entry.row().get("transcript").isEmpty() ? 0 : 1;
      return;
    }
    add(recording, String.join("\n\n", entry.row().all("transcript")));
    corpus.addText(
        recording,
        Rft.TRANSLATION,
        String.join("\n\n", entry.row().all("translation")),
        tag(entry, "translation_language").orElse(""));
  }

  /** The tag in a column that names one language. */
  Optional<String> tag(Entry entry, String column) {
    List<String> written = Cells.list(entry.text(column));
    return written.size() == 1 ? code(entry, column, written.getFirst()) : Optional.empty();
  }

  /** Adds the files of {@code texts/}, and what is known of the languages. */
  void finish(Map<String, Supplier<String>> texts, Set<Node> restricted, Redaction redaction) {
    texts.forEach(
        (id, text) -> {
          Node recording = recording(id);
          if (recording == null) {
            String message =
                "No recording has this id, so the text is left out. Name the file after a tale_id.";
            corpus.report(
                Finding.warning("orphan-transcript", message)
                    .inFile("texts/" + redaction.apply(id) + ".txt"));
          } else if (restricted.contains(recording)) {
            withheld++;
          } else {
            add(recording, text.get());
          }
        });
    if (withheld > 0) {
      String message =
          "Transcripts left out because their recordings are restricted: " + withheld + ".";
      corpus.report(Finding.info("withheld-transcript", message));
    }
    for (String tag : languagesInUse) {
      Node language = corpus.resource("language", tag);
      corpus.addTypes(language, Dcterms.LINGUISTIC_SYSTEM);
      corpus.addText(language, Skos.NOTATION, tag);
      corpus.addEnglish(language, Rdfs.LABEL, LanguageCodes.name(tag));
    }
  }

  private void add(Node recording, String text) {
    String tag = tags.get(recording);
    if (tag == null) {
      corpus.addProse(recording, Rft.TRANSCRIPT, text);
    } else {
      corpus.addText(recording, Rft.TRANSCRIPT, text, tag);
    }
  }

  private Optional<String> code(Entry entry, String column, String written) {
    Optional<String> code = codes.get(written);
    if (code.isEmpty()) {
      String message =
          "\"%s\" is not a language that is known by name, so the text gets no tag. Write its ISO"
              + " 639 code, here or under values in release.yaml.";
      corpus.report(
          entry.at(column, Finding.warning("unknown-language", message.formatted(written))));
    }
    return code;
  }

  private @Nullable Node recording(String id) {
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
