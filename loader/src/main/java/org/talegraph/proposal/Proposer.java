package org.talegraph.proposal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.talegraph.config.Configuration;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.folktale.dates.DateReader;
import org.talegraph.folktale.types.TypeIndexes;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;
import org.talegraph.source.ReleaseSource;
import org.talegraph.source.SourceTables.Surveyed;
import org.talegraph.table.Row;
import org.talegraph.table.Spelling;
import org.talegraph.table.Table;
import org.talegraph.table.TableKind;
import org.talegraph.table.Template;
import org.talegraph.table.document.XmlFormat;

/** Tells a release's index from its other tables, and proposes a mapping for them. */
public final class Proposer {
  private static final Set<String> OF_TALES = Set.of("title", "transcript");

  /** How many usual headers a title is worth, when the index is chosen. */
  private static final int TELLING = 4;

  private final Choices choices;
  private final UsualHeaders headers;
  private final RightsColumns rights;
  private final DateChoice dates;
  private final ColumnGuesser guesser;
  private final Lookup.Finder lookups;
  private final Placeholders placeholders;
  private final List<Proposal.Part> parts = new ArrayList<>();
  private final List<Table> indexes = new ArrayList<>();
  private final List<OpenQuestion> questions = new ArrayList<>();

  private Proposer(Languages languages, Configuration configuration, Choices choices) {
    this.choices = choices;
    headers = new UsualHeaders(languages);
    rights = new RightsColumns(headers, languages);
    dates = new DateChoice(new DateReader(languages, null));
    guesser =
        new ColumnGuesser(headers, languages, dates, new TypeIndexes(configuration, Map.of()));
    lookups = new Lookup.Finder(headers, guesser);
    placeholders = new Placeholders(languages);
  }

  /** A proposal with no parts means that no file holds records. */
  public static Proposal propose(ReleaseSource source, Configuration configuration) {
    return propose(source, configuration, Choices.NONE);
  }

  /** The same, but for what the curator has settled. */
  public static Proposal propose(
      ReleaseSource source, Configuration configuration, Choices choices) {
    return new Proposer(source.languages(), configuration, choices).propose(source);
  }

  private Proposal propose(ReleaseSource source) {
    List<Surveyed> tables =
        new ArrayList<>(source.tables().survey(headers::isUsual, this::addKnown));
    tables.removeIf(one -> one.table().rows().isEmpty() || isOurLookup(one.table()));
    boolean own = parts.isEmpty() && !tables.isEmpty();
    if (own) {
      addOwn(tables);
    }
    List<String> skipped =
        tables.stream()
            .flatMap(rest -> rest.table().rows().stream())
            .map(Row::file)
            .distinct()
            .toList();
    if (own && !skipped.isEmpty()) {
      String text =
          "skip: %s is taken as the index of recordings. Check that none of the skipped tables is.";
      questions.add(new OpenQuestion(text.formatted(indexes.getFirst().file()), ""));
    }
    Table index = Table.joined(indexes);
    List<Guess> guesses =
        parts.stream()
            .limit(indexes.size())
            .flatMap(part -> part.columns().stream())
            .distinct()
            .toList();
    Optional<Proposal.DateDoubt> doubt =
        guesses.stream()
            .filter(guess -> guess.ours().equals(DateChoice.DATE))
            .findFirst()
            .flatMap(
                guess -> dates.doubt(index.rows().stream().map(row -> row.get(guess.header()))));
    doubt.map(DateChoice::question).ifPresent(questions::add);
    placeholders.question(index, guesses).ifPresent(questions::add);
    return new Proposal(
        parts,
        own ? headers.language(index.columns()) : Optional.empty(),
        RightsColumns.stated(index, guesses),
        placeholders.byColumn(index, guesses),
        questions,
        doubt,
        skipped);
  }

  private void addKnown(XmlFormat format, Table table) {
    List<Guess> columns =
        ColumnSample.allOf(table).stream()
            .filter(column -> !column.cells().isEmpty())
            .map(column -> Guess.of(column, column.header()))
            .toList();
    parts.add(Proposal.Part.of(table, Optional.empty(), Optional.of(format), columns));
    indexes.add(table);
  }

  /** Takes the tables that it understands out of the list. */
  private void addOwn(List<Surveyed> tables) {
    Surveyed first =
        Collections.max(
            tables,
            Comparator.comparing((Surveyed one) -> !isKeptBack(one))
                .thenComparing(one -> merit(one, tables))
                .thenComparing(one -> one.table().rows().size()));
    List<Surveyed> alike =
        tables.stream()
            .filter(
                one -> one.records().equals(first.records()) && isLike(one.table(), first.table()))
            .filter(one -> one.equals(first) || !isKeptBack(one))
            .toList();
    tables.removeAll(alike);
    Table index = Table.joined(alike.stream().map(Surveyed::table).toList());
    List<ColumnSample> columns = ColumnSample.allOf(index);
    Map<String, Guess> settled = new HashMap<>();
    for (Surveyed other : List.copyOf(tables)) {
      lookup(other.table(), columns)
          .ifPresent(
              lookup -> {
                settled.put(lookup.citing().header(), lookup.citing());
                parts.add(
                    Proposal.Part.of(
                        other.table(),
                        other.records(),
                        Optional.empty(),
                        choices.over(
                            lookup.guesses(),
                            other.table().file(),
                            ColumnSample.allOf(other.table()),
                            rights)));
                tables.remove(other);
              });
    }
    List<Guess> guesses = new ArrayList<>(guesser.guess(columns, settled));
    addId(
        guesses,
        columns.stream().filter(column -> !settled.containsKey(column.header())).toList(),
        index);
    parts.addFirst(
        Proposal.Part.of(
            index, first.records(), Optional.empty(), choices.over(guesses, "", columns, rights)));
    indexes.add(index);
    if (index.files() > 1 && first.records().isEmpty()) {
      String text =
          "skip: %s have like headers, and are published together. Name any that should not be"
              + " under skip.";
      questions.add(
          new OpenQuestion(text.formatted(String.join(", ", parts.getFirst().files())), ""));
    }
  }

  private boolean isKeptBack(Surveyed one) {
    return headers.has(Meaning.RESTRICTED, one.table().file());
  }

  private void addId(List<Guess> guesses, List<ColumnSample> columns, Table index) {
    Optional<ColumnSample> id =
        columns.stream()
            .filter(column -> column.header().equals(choices.id()))
            .findFirst()
            .or(
                () ->
                    "".equals(choices.id()) ? Optional.empty() : IdColumn.among(columns, headers));
    if (id.isPresent()) {
      guesses.removeIf(guess -> guess.header().equals(id.get().header()) && !guess.isMapped());
      guesses.addFirst(Guess.of(id.get(), IdColumn.ID));
      return;
    }
    boolean fileEach = index.files() == index.rows().size() && index.files() > 1;
    String row = "{" + Template.ROW + "}";
    String file = "{" + Template.FILE + "}";
    String source = fileEach ? file : index.files() > 1 ? file + "-" + row : row;
    guesses.addFirst(new Guess("", IdColumn.ID, source, "", "no column is a unique id", false));
    questions.add(
        new OpenQuestion(
            "tale_id: No column has a different id in every row, so each recording is known by "
                + (fileEach
                    ? "the name of its file. Renaming a file"
                    : "the number of its row. Adding or sorting rows")
                + " will change addresses that people have cited. Add a column of ids, and map it"
                + " as tale_id.",
            ""));
  }

  /**
   * An index has titles or texts and many of our columns, and is not named for people or places.
   */
  private long merit(Surveyed candidate, List<Surveyed> all) {
    boolean cited =
        all.stream()
            .anyMatch(
                other ->
                    !other.equals(candidate)
                        && lookup(candidate.table(), ColumnSample.allOf(other.table()))
                            .isPresent());
    List<String> columns = candidate.table().columns();
    boolean ofTales =
        columns.stream()
            .anyMatch(
                header ->
                    OF_TALES.contains(header)
                        || !Collections.disjoint(headers.named(header), OF_TALES));
    return cited
        ? Long.MIN_VALUE
        : columns.stream().filter(headers::isUsual).count()
            + (ofTales ? TELLING : 0)
            - (lookups.roleIn(candidate.table().file()).isPresent() ? TELLING : 0);
  }

  private Optional<Lookup> lookup(Table table, List<ColumnSample> index) {
    return lookups.find(table.file(), ColumnSample.allOf(table), index);
  }

  private static boolean isLike(Table one, Table other) {
    long shared = one.columns().stream().filter(other::has).count();
    return shared * 3 > 2L * Math.max(one.columns().size(), other.columns().size());
  }

  private static boolean isOurLookup(Table table) {
    Set<String> keys = table.columns().stream().map(Spelling::key).collect(Collectors.toSet());
    Function<TableKind, Long> fit =
        kind -> kind.columns().stream().map(Spelling::key).filter(keys::contains).count();
    return Tables.LOOKUPS.stream()
        .anyMatch(
            kind ->
                kind.required().stream().map(Spelling::key).allMatch(keys::contains)
                    && kind.foreign().stream().map(Spelling::key).noneMatch(keys::contains)
                    && fit.apply(kind) >= fit.apply(Tables.INDEX)
                    && fit.apply(kind) * 2 > keys.size());
  }
}
