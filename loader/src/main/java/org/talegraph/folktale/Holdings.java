package org.talegraph.folktale;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.folktale.privacy.Rights;
import org.talegraph.folktale.redaction.Redaction;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Dcmitype;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Foaf;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Skos;

/** Maps the volumes and collections that the index uses, with what their own tables add. */
final class Holdings {

  /** A volume, with each pair of collection and number that rows have given it. */
  private record Volume(
      Node node, TreeMap<String, String> numbersByCollection, List<Redaction> redactions) {}

  private final Corpus corpus;
  private final Map<String, List<Row>> volumeRows;
  private final Map<String, List<Row>> collectionRows;
  private final Map<String, Volume> volumes = new TreeMap<>();
  private final Map<String, TreeSet<String>> collectionNames = new TreeMap<>();
  private final Memo<String> ids = new Memo<>(name -> Romanisation.slug(name).replace('-', '_'));

  Holdings(Corpus corpus, Tables tables) {
    this.corpus = corpus;
    this.volumeRows = byId(tables.rows(Tables.VOLUMES), "volume_id");
    this.collectionRows = byId(tables.rows(Tables.COLLECTIONS), "collection_id");
  }

  /** Puts the recording in its volume, which is returned, or failing that in its collection. */
  Optional<Node> shelve(Entry entry, Node recording) {
    Row row = entry.row();
    String number = entry.text("volume_no");
    String collection = collectionOf(entry, number);
    String id = row.get("volume_id");
    if (id.isEmpty() && !id(number).isEmpty()) {
      id = id(collection + " " + number);
    }
    if (id.isEmpty()) {
      if (!collection.isEmpty()) {
        corpus.add(recording, Dcterms.IS_PART_OF, collection(collection));
      }
      return Optional.empty();
    }
    Volume volume =
        volumes.computeIfAbsent(
            id,
            key -> new Volume(corpus.resource("volume", key), new TreeMap<>(), new ArrayList<>()));
    if (entry.rights() == Rights.RESTRICTED && hasNotes(id)) {
      volume.redactions().add(entry.redaction());
    }
    corpus.origins().put(volume.node(), row);
    corpus.add(recording, Dcterms.IS_PART_OF, volume.node());
    if (!collection.isEmpty()) {
      volume.numbersByCollection().merge(collection, number, Cells::first);
    }
    return Optional.of(volume.node());
  }

  void finish() {
    volumes.forEach(this::describeVolume);
    collectionNames.keySet().forEach(this::describeCollection);
  }

  /** The collection's id. Its name is noted from its cell, or else from the shelfmark. */
  private String collectionOf(Entry entry, String number) {
    String written = Cells.oneLine(entry.row().get("collection"));
    String id = id(written);
    if (!id.isEmpty()) {
      TreeSet<String> names = collectionNames.computeIfAbsent(id, key -> new TreeSet<>());
      String shelfmark = entry.row().get("source_ref");
      int end = shelfmark.indexOf(" " + number);
      if (!written.equals(id)) {
        names.add(written);
      } else if (end > 0 && id(shelfmark.substring(0, end)).equals(id)) {
        names.add(shelfmark.substring(0, end));
      }
    }
    return id;
  }

  private void describeVolume(String id, Volume volume) {
    Node node = volume.node();
    corpus.addTypes(node, Dcterms.BIBLIOGRAPHIC_RESOURCE);
    corpus.addText(node, Dcterms.IDENTIFIER, id);
    for (Row row : volumeRows.getOrDefault(id(id), List.of())) {
      String pid = row.get("kivike_pid");
      corpus.addText(node, Dcterms.IDENTIFIER, pid.isEmpty() ? "" : "KIVIKE:" + pid);
      corpus.addText(node, Rdfs.COMMENT, note(row, volume));
      addLinks(node, Foaf.PAGE, row, "kivike_url");
      addLinks(node, Foaf.PAGE, row, "url");
      String listed = id(row.get("collection"));
      if (volume.numbersByCollection().isEmpty() && !listed.isEmpty()) {
        volume.numbersByCollection().put(listed, "");
        collectionNames.putIfAbsent(listed, new TreeSet<>());
      }
    }
    volume
        .numbersByCollection()
        .keySet()
        .forEach(collection -> corpus.add(node, Dcterms.IS_PART_OF, collection(collection)));
    Map.Entry<String, String> first = volume.numbersByCollection().firstEntry();
    boolean numbered = first != null && !first.getValue().isEmpty();
    corpus.addText(node, Rdfs.LABEL, numbered ? name(first.getKey()) + " " + first.getValue() : id);
  }

  private boolean hasNotes(String volume) {
    return volumeRows.getOrDefault(id(volume), List.of()).stream()
        .anyMatch(row -> !row.get("notes").isEmpty());
  }

  /** A pseudonym here would stand beside the volume's named creators, so the note gets none. */
  private static String note(Row row, Volume volume) {
    String written = Cells.oneLine(row.get("notes"));
    String note = written;
    for (Redaction redaction : volume.redactions()) {
      note = redaction.apply(note);
    }
    return note.equals(written) ? note : Pseudonyms.withheldIn(note);
  }

  private void describeCollection(String id) {
    Node node = collection(id);
    corpus.addTypes(node, Dcmitype.COLLECTION);
    corpus.addText(node, Dcterms.IDENTIFIER, id);
    corpus.addText(node, Skos.ALT_LABEL, name(id));
    for (Row row : collectionRows.getOrDefault(id, List.of())) {
      corpus.origins().put(node, row);
      corpus.addText(
          node,
          Rdfs.LABEL,
          Cells.oneLine(row.get("label_et")),
          corpus.tagOf(row, "label_et", "et"));
      addLinks(node, Rdfs.SEE_ALSO, row, "see_also_urls");
    }
    if (!corpus.graph().contains(node, Rdfs.LABEL, Node.ANY)) {
      corpus.addText(node, Rdfs.LABEL, name(id));
    }
  }

  private void addLinks(Node subject, Node property, Row row, String column) {
    WebLinks.add(corpus, subject, property, row, column, url -> true, true);
  }

  private Node collection(String id) {
    return corpus.resource("collection", id.replace('_', '-'));
  }

  private String name(String collection) {
    TreeSet<String> names = collectionNames.get(collection);
    return names == null || names.isEmpty() ? collection : names.first();
  }

  /** {@code TRÜ, VKK} becomes {@code tru_vkk}. */
  private String id(String name) {
    return ids.get(name);
  }

  private Map<String, List<Row>> byId(List<Row> rows, String column) {
    return rows.stream().collect(Collectors.groupingBy(row -> id(row.get(column))));
  }
}
