package org.talegraph.folktale;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.dates.RecordingDates;
import org.talegraph.folktale.names.Relator;
import org.talegraph.folktale.narrative.Motifs;
import org.talegraph.folktale.people.People;
import org.talegraph.folktale.places.Places;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.folktale.privacy.Participant;
import org.talegraph.folktale.privacy.Rights;
import org.talegraph.folktale.types.Typing;
import org.talegraph.vocabulary.Crm;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Foaf;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Schema;
import org.talegraph.vocabulary.Skos;

/** Maps each row of one index to a recording, its content and the event that made it. */
record Recordings(
    Corpus corpus,
    Holdings holdings,
    People people,
    Places places,
    Genres genres,
    Typing typing,
    Motifs motifs,
    Transcripts transcripts,
    RecordingDates dates) {

  private static final Pattern BRACKETS_AND_SPACES = Pattern.compile("[\\[\\]\\s]+");

  void map(Entry entry) {
    Node recording = corpus.resource("TaleRecording", entry.id());
    corpus.origins().put(recording, entry.row());
    corpus.addTypes(recording, Rft.TALE_RECORDING, Crm.LINGUISTIC_OBJECT);
    corpus.addText(recording, Dcterms.IDENTIFIER, entry.id());
    corpus.add(recording, Dcterms.ACCESS_RIGHTS, entry.rights().node());
    corpus.addText(recording, Dcterms.BIBLIOGRAPHIC_CITATION, shelfmark(entry));
    corpus.addProse(recording, Dcterms.DESCRIPTION, description(entry));
    addTitles(entry, recording);
    addDetails(entry, recording);
    transcripts.map(entry, recording);
    corpus.addText(recording, Dcterms.FORMAT, entry.text("digital_carrier"));
    genres.map(entry, recording);

    Node content = corpus.resource("taleContent", entry.id());
    corpus.add(recording, Prov.WAS_DERIVED_FROM, content);
    corpus.addTypes(content, Rft.TALE_CONTENT, Crm.CONCEPTUAL_OBJECT);
    typing.map(entry, recording, content);
    motifs.map(entry, content);

    Node event = corpus.resource("recordingEvent", entry.id());
    dates.map(entry, recording, event);
    addPeople(entry, recording, event);
    boolean placed = places.map(entry, recording, event);
    if (placed || corpus.graph().contains(event, Node.ANY, Node.ANY)) {
      corpus.addTypes(event, Rft.RECORDING_EVENT);
      corpus.add(recording, Prov.WAS_GENERATED_BY, event);
    }
  }

  /** Its collection is published as written anyway, and ERA is no form of the name Eero. */
  private static String shelfmark(Entry entry) {
    String written = Cells.oneLine(entry.row().get("source_ref"));
    String collection = Cells.oneLine(entry.row().get("collection"));
    return entry.rights() == Rights.RESTRICTED && written.startsWith(collection + " ")
        ? collection + entry.redaction().apply(written.substring(collection.length()))
        : entry.text("source_ref");
  }

  /** The cleaned column is the other one without its editorial brackets, and is preferred. */
  private String description(Entry entry) {
    String written = entry.row().get("content_description");
    String clean = entry.row().get("content_description_clean");
    if (clean.isEmpty()) {
      return entry.text("content_description");
    }
    if (!written.isEmpty() && !letters(written).equals(letters(clean))) {
      String message =
          "This differs from content_description_clean, which is what is published. Change that"
              + " too, or empty it.";
      corpus.report(
          entry.row().at("content_description", Finding.warning("stale-description", message)));
    }
    return entry.text("content_description_clean");
  }

  private void addTitles(Entry entry, Node recording) {
    Optional<String> language = transcripts.tag(entry, "title_language");
    List<String> titles = entry.texts("title");
    if (!titles.isEmpty()) {
      language.ifPresentOrElse(
          tag -> corpus.addText(recording, Dcterms.TITLE, titles.getFirst(), tag),
          () -> corpus.addProse(recording, Dcterms.TITLE, titles.getFirst()));
      titles.stream()
          .skip(1)
          .forEach(other -> corpus.addText(recording, Dcterms.ALTERNATIVE, other));
    }
  }

  private void addDetails(Entry entry, Node recording) {
    Cells.items(entry.text("keywords"))
        .forEach(keyword -> corpus.addProse(recording, Schema.KEYWORDS, keyword));
    entry.texts("public_note").forEach(note -> corpus.addProse(recording, Skos.NOTE, note));
    WebLinks.add(
        corpus,
        recording,
        Foaf.PAGE,
        entry.row(),
        "url",
        url -> !entry.redaction().findsName("/" + url),
        entry.isOpen());
    if (entry.isOpen()) {
      WebLinks.add(
          corpus, recording, Schema.ASSOCIATED_MEDIA, entry.row(), "media_url", url -> true, true);
    }
  }

  private void addPeople(Entry entry, Node recording, Node event) {
    Optional<Node> volume = holdings.shelve(entry, recording);
    for (Participant participant : entry.participants()) {
      Node person = people.attribute(recording, participant, entry);
      corpus.add(event, Prov.WAS_ASSOCIATED_WITH, person);
      if (participant.role() == Relator.COLLECTOR) {
        volume.ifPresent(node -> corpus.add(node, Dcterms.CREATOR, person));
      }
    }
  }

  private static String letters(String description) {
    return BRACKETS_AND_SPACES.matcher(description).replaceAll("");
  }
}
