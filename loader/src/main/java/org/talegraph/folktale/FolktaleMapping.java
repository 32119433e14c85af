package org.talegraph.folktale;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.folktale.dates.DateColumns;
import org.talegraph.folktale.names.PeopleTable;
import org.talegraph.folktale.names.PersonCell;
import org.talegraph.folktale.people.People;
import org.talegraph.folktale.places.Places;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.folktale.privacy.Protection;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.folktale.privacy.RightsCheck;
import org.talegraph.folktale.types.TypeConcepts;
import org.talegraph.folktale.types.Typing;
import org.talegraph.source.Manifest.DateOrder;
import org.talegraph.source.ReleaseSource;
import org.talegraph.table.Origins;
import org.talegraph.table.Row;
import org.talegraph.table.Table;
import org.talegraph.vocabulary.Dcterms;

/**
 * Maps the tables and transcripts of a folktale release. The same files and secret give the same
 * graph, whatever the order of the index's rows.
 */
public final class FolktaleMapping {
  private final Corpus corpus;
  private final Protection protection;
  private final Holdings holdings;
  private final Places places;
  private final People people;
  private final Genres genres;
  private final TypeConcepts concepts;

  private FolktaleMapping(Corpus corpus, Tables tables, byte[] secret) {
    this.corpus = corpus;
    PeopleTable peopleTable = new PeopleTable(tables.rows(Tables.PEOPLE), corpus.findings());
    protection =
        new Protection(
            tables.rows(Tables.INDEX), peopleTable, new Pseudonyms(secret), corpus.findings());
    holdings = new Holdings(corpus, tables);
    places = new Places(corpus, tables.rows(Tables.PLACES));
    people = new People(corpus, places, peopleTable);
    genres = new Genres(corpus);
    concepts = new TypeConcepts(corpus, tables.rows(Tables.TYPES));
  }

  /**
   * Adds the release's tables and transcripts to {@code out}, which should already hold its RDF
   * files. Faults become findings, and no protected name reaches the graph or a finding.
   *
   * @param secret the key of the pseudonyms; it must not be empty
   */
  public static void map(
      ReleaseSource source,
      String base,
      byte[] secret,
      Graph out,
      Origins origins,
      Findings findings,
      Progress progress) {
    origins.column(Dcterms.CREATED, "recorded_date_start");
    origins.column(Dcterms.SPATIAL, "recording_place");
    origins.column(Dcterms.IS_PART_OF, "volume_no");
    Corpus corpus = new Corpus(base, out, origins, findings);
    Tables tables = Tables.read(source);
    FolktaleMapping mapping = new FolktaleMapping(corpus, tables, secret);
    mapping.map(tables.of(Tables.INDEX), source.manifest().dateOrder(), progress);
    Transcripts.attach(source.texts(), corpus, mapping.protection.general());
  }

  /** Reports an error for each restricted recording that has a named person or a transcript. */
  public static void checkRights(Graph graph, Findings findings) {
    new RightsCheck(graph, findings).run();
  }

  private void map(List<Table> indexes, @Nullable DateOrder order, Progress progress) {
    long total = indexes.stream().mapToLong(index -> index.rows().size()).sum();
    long done = 0;
    IndexCheck check = new IndexCheck(corpus.findings());
    for (Table index : indexes) {
      check.checkColumns(index);
      Recordings recordings = recordingsOf(index, order);
      for (Row row : index.rows()) {
        Entry entry = protection.admit(row);
        if (check.admits(entry, index)) {
          recordings.map(entry);
        }
        progress.report(Progress.Stage.MAPPING, ++done, total);
      }
    }
    holdings.finish();
    people.finish();
    genres.finish();
    concepts.finish();
  }

  private Recordings recordingsOf(Table index, @Nullable DateOrder order) {
    Findings findings = corpus.findings();
    DateColumns recorded = new DateColumns(index, Recordings.DATE_COLUMNS, order, findings);
    DateColumns decided = new DateColumns(index, List.of("mapping_date"), order, findings);
    Typing typing = new Typing(corpus, index, concepts, this::authorOfMapping, decided);
    return new Recordings(corpus, holdings, people, places, genres, typing, recorded);
  }

  /** The author is a researcher of today, and is named unless the row protects that very person. */
  private Optional<Node> authorOfMapping(Entry entry) {
    String name = Cells.oneLine(entry.row().get("mapping_by"));
    long ownWords = entry.redaction().ownWordsIn(name);
    boolean protectedPerson =
        ownWords > 1
            || (ownWords == 1 && Pseudonyms.isPseudonym(entry.text("mapping_by").replace(".", "")));
    // A pseudonym would be no cover here, since the same author signs the other rows by name.
    return PersonCell.isName(name) && !protectedPerson
        ? Optional.of(people.person(protection.publicId(name, entry.row()), name, "", entry.row()))
        : Optional.empty();
  }
}
