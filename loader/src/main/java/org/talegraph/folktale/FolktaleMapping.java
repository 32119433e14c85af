package org.talegraph.folktale;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.folktale.dates.DateColumns;
import org.talegraph.folktale.dates.DateReader;
import org.talegraph.folktale.dates.RecordingDates;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.names.PeopleTable;
import org.talegraph.folktale.narrative.Annotations;
import org.talegraph.folktale.narrative.Motifs;
import org.talegraph.folktale.people.People;
import org.talegraph.folktale.places.Places;
import org.talegraph.folktale.privacy.Doubts;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.folktale.privacy.Protection;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.folktale.redaction.NameRules;
import org.talegraph.folktale.redaction.Stems;
import org.talegraph.folktale.types.TypeConcepts;
import org.talegraph.folktale.types.TypeIndexes;
import org.talegraph.folktale.types.Typing;
import org.talegraph.profile.Profile;
import org.talegraph.source.CatalogueKeys;
import org.talegraph.source.Manifest;
import org.talegraph.source.ReleaseSource;
import org.talegraph.table.Row;
import org.talegraph.table.Table;
import org.talegraph.vocabulary.Dcterms;

/**
 * Maps the tables and transcripts of a folktale release. The same files and secret give the same
 * graph, whatever the order of the index's rows.
 */
public final class FolktaleMapping {
  private final ReleaseSource source;
  private final Corpus corpus;
  private final Tables tables;
  private final Lexicon lexicon;
  private final DateReader dates;
  private final IndexCheck check;
  private final Protection protection;
  private final Doubts doubts;
  private final Holdings holdings;
  private final Places places;
  private final People people;
  private final Genres genres;
  private final TypeConcepts concepts;
  private final Motifs motifs;
  private final Annotations annotations;
  private final Transcripts transcripts;
  private final RuleCells ruleCells;

  /**
   * @param corpus should already hold the release's RDF files
   * @param secret the key of the pseudonyms; it must not be empty
   */
  public FolktaleMapping(
      ReleaseSource source,
      Tables tables,
      Corpus corpus,
      Configuration configuration,
      byte[] secret) {
    CatalogueKeys catalogue = source.manifest().catalogue();
    String rights = Objects.requireNonNullElse(catalogue.rights(), "");
    PeopleTable peopleTable = new PeopleTable(tables.rows(Tables.PEOPLE), corpus.findings());
    this.source = source;
    this.corpus = corpus;
    this.tables = tables;
    lexicon = new Lexicon(corpus.languages());
    dates = new DateReader(corpus.languages(), catalogue.language());
    check = new IndexCheck(rights, corpus.languages(), corpus.findings());
    NameRules names = new NameRules(configuration);
    doubts = new Doubts(names, catalogue.language(), corpus.findings());
    protection =
        new Protection(
            tables.rows(Tables.INDEX),
            rights,
            peopleTable,
            new Pseudonyms(secret),
            lexicon,
            new Stems(names),
            corpus.findings());
    holdings = new Holdings(corpus, tables);
    places =
        new Places(
            corpus,
            lexicon,
            Stream.of(Tables.PLACES, Tables.POINTS)
                .flatMap(kind -> tables.rows(kind).stream())
                .toList());
    people = new People(corpus, places, peopleTable, lexicon, dates);
    genres = new Genres(corpus);
    concepts =
        new TypeConcepts(
            corpus, tables, new TypeIndexes(configuration, catalogue.typeIndexes()), configuration);
    motifs = new Motifs(corpus, tables.rows(Tables.MOTIFS), configuration);
    annotations =
        new Annotations(
            corpus, tables.rows(Tables.ANNOTATIONS.getFirst()), motifs, doubts, configuration);
    transcripts = new Transcripts(corpus);
    ruleCells = new RuleCells(protection.general());
  }

  /**
   * Adds the tables and transcripts to the graph. Faults become findings, and no protected name
   * reaches the graph or a finding.
   */
  public void map(Profile profile, Progress progress) {
    corpus.origins().column(Dcterms.CREATED, "recorded_date_start");
    corpus.origins().column(Dcterms.SPATIAL, "recording_place");
    corpus.origins().column(Dcterms.IS_PART_OF, "volume_no");
    List<Table> indexes = tables.of(Tables.INDEX);
    long total = indexes.stream().mapToLong(index -> index.rows().size()).sum();
    long done = 0;
    for (Table index : indexes) {
      check.checkColumns(index);
      Recordings recordings = recordingsOf(index);
      for (Row row : index.rows()) {
        Entry entry = protection.admit(row);
        if (check.admits(entry, index)) {
          recordings.map(entry);
          doubts.check(entry);
          annotations.note(entry);
        }
        if (!tables.ofRules().isEmpty()) {
          ruleCells.note(entry);
        }
        progress.report(Progress.Stage.MAPPING, ++done, total);
      }
    }
    holdings.finish();
    places.finish();
    people.finish();
    genres.finish();
    concepts.finish();

    transcripts.finish(
        source.texts(),
        source.texts().isEmpty() ? Set.of() : profile.restrictedIn(corpus.graph()),
        protection.general());
    annotations.finish();
    motifs.finish();
    if (corpus.tagging().hasGuessed()) {
      String message =
          "release.yaml names no language, so names and genres are tagged as Russian if they are in"
              + " Cyrillic, and otherwise as Estonian. Write, for instance, \"language: da\".";
      corpus.report(Finding.info("no-language", message));
    }
  }

  /** The cells of a row as an import rule may see them, once the index is mapped. */
  public BiFunction<Row, String, String> ruleCells() {
    return ruleCells;
  }

  /** What the tables say of protected people. */
  public Protection protection() {
    return protection;
  }

  private Recordings recordingsOf(Table index) {
    Findings findings = corpus.findings();
    Manifest.DateOrder order = source.manifest().dateOrder();
    DateColumns recorded = new DateColumns(index, RecordingDates.COLUMNS, dates, order, findings);
    DateColumns decided = new DateColumns(index, List.of("mapping_date"), dates, order, findings);
    Typing typing = new Typing(corpus, index, concepts, this::authorOfMapping, decided);
    return new Recordings(
        corpus,
        holdings,
        people,
        places,
        genres,
        typing,
        motifs,
        transcripts,
        new RecordingDates(corpus, recorded));
  }

  /** The author is a researcher of today, and is named unless the row protects that very person. */
  private Optional<Node> authorOfMapping(Entry entry) {
    String name = Cells.oneLine(entry.row().get("mapping_by"));
    long ownWords = entry.redaction().ownWordsIn(name);
    boolean protectedPerson =
        ownWords > 1
            || (ownWords == 1 && Pseudonyms.isPseudonym(entry.text("mapping_by").replace(".", "")));
    // A pseudonym would be no cover here, since the same author signs the other rows by name.
    return lexicon.isName(name) && !protectedPerson
        ? Optional.of(people.person(protection.publicId(name, entry.row()), name, "", entry.row()))
        : Optional.empty();
  }
}
