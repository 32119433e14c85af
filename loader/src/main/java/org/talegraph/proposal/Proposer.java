package org.talegraph.proposal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.talegraph.config.Configuration;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.folktale.privacy.Rights;
import org.talegraph.folktale.types.TypeIndexes;
import org.talegraph.language.Languages;
import org.talegraph.source.ReleaseSource;
import org.talegraph.source.SourceTables.Surveyed;
import org.talegraph.table.Mapping;
import org.talegraph.table.Row;
import org.talegraph.table.Spelling;
import org.talegraph.table.Table;
import org.talegraph.table.TableKind;
import org.talegraph.table.Template;
import org.talegraph.table.document.XmlFormat;

/** Tells a release's index from its other tables, and proposes a mapping for them. */
public final class Proposer {
  private final UsualHeaders headers;
  private final ColumnGuesser guesser;
  private final List<Proposal.Part> parts = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private Map<String, Long> rights = Map.of();
  private Optional<String> idRemark = Optional.empty();

  private Proposer(Languages languages, Configuration configuration) {
    headers = new UsualHeaders(languages);
    guesser = new ColumnGuesser(headers, languages, new TypeIndexes(configuration, Map.of()));
  }

  /** A proposal with no parts means that no file holds records. */
  public static Proposal propose(ReleaseSource source, Configuration configuration) {
    return new Proposer(source.languages(), configuration).propose(source);
  }

  private Proposal propose(ReleaseSource source) {
    List<Surveyed> tables =
        new ArrayList<>(source.tables().survey(headers::isUsual, this::addKnown));
    tables.removeIf(one -> one.table().rows().isEmpty() || isOurLookup(one.table()));
    if (parts.isEmpty() && !tables.isEmpty()) {
      addOwn(tables);
    }
    tables.forEach(
        rest -> rest.table().rows().stream().map(Row::file).distinct().forEach(skipped::add));
    return new Proposal(parts, rights, idRemark, skipped);
  }

  private void addKnown(XmlFormat format, Table table) {
    List<Guess> columns =
        ColumnSample.allOf(table).stream()
            .filter(column -> !column.cells().isEmpty())
            .map(column -> Guess.of(column, column.header()))
            .toList();
    parts.add(
        Proposal.Part.of(
            table, Optional.empty(), Optional.of(String.valueOf(format.name())), columns));
  }

  /** Takes the tables that it understands out of the list. */
  private void addOwn(List<Surveyed> tables) {
    Surveyed first =
        Collections.max(
            tables,
            Comparator.comparing((Surveyed one) -> merit(one, tables))
                .thenComparing(one -> one.table().rows().size()));
    List<Surveyed> alike =
        tables.stream()
            .filter(
                one -> one.records().equals(first.records()) && isLike(one.table(), first.table()))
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
                        other.table(), other.records(), Optional.empty(), lookup.guesses()));
                tables.remove(other);
              });
    }
    List<Guess> guesses = new ArrayList<>(guesser.guess(columns, settled));
    addId(
        guesses,
        columns.stream().filter(column -> !settled.containsKey(column.header())).toList(),
        index);
    parts.addFirst(Proposal.Part.of(index, first.records(), Optional.empty(), guesses));
    Set<String> ofRights =
        guesses.stream()
            .filter(guess -> guess.ours().equals(Mapping.RIGHTS))
            .map(Guess::header)
            .collect(Collectors.toSet());
    rights =
        columns.stream()
            .filter(column -> ofRights.contains(column.header()))
            .flatMap(column -> column.cells().stream())
            .filter(word -> Rights.parse(word).isEmpty())
            .collect(
                Collectors.groupingBy(
                    word -> word,
                    () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                    Collectors.counting()));
  }

  private void addId(List<Guess> guesses, List<ColumnSample> columns, Table index) {
    Optional<ColumnSample> id = IdColumn.among(columns, headers);
    if (id.isPresent()) {
      guesses.removeIf(guess -> guess.header().equals(id.get().header()) && !guess.isMapped());
      guesses.addFirst(Guess.of(id.get(), IdColumn.ID));
      return;
    }
    boolean fileEach = index.files() == index.rows().size() && index.files() > 1;
    String row = "{" + Template.ROW + "}";
    String file = "{" + Template.FILE + "}";
    String source = fileEach ? file : index.files() > 1 ? file + "-" + row : row;
    guesses.addFirst(new Guess("", IdColumn.ID, source, "", "no column is a unique id"));
    idRemark =
        Optional.of(
            "No column has a different id in every row, so each recording is known by "
                + (fileEach
                    ? "the name of its file. Renaming a file"
                    : "the number of its row. Adding or sorting rows")
                + " will change addresses that people have cited. Add a column of ids, and map it"
                + " as tale_id.");
  }

  /** An index has more of our columns than other tables, and no table cites it. */
  private long merit(Surveyed candidate, List<Surveyed> all) {
    boolean cited =
        all.stream()
            .anyMatch(
                other ->
                    !other.equals(candidate)
                        && lookup(candidate.table(), ColumnSample.allOf(other.table()))
                            .isPresent());
    return all.size() == 1 || cited
        ? -1
        : candidate.table().columns().stream().filter(headers::isUsual).count();
  }

  private Optional<Lookup> lookup(Table table, List<ColumnSample> index) {
    return new Lookup.Finder(headers, guesser).find(table.file(), ColumnSample.allOf(table), index);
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
                    && fit.apply(kind) >= fit.apply(Tables.INDEX)
                    && fit.apply(kind) * 2 > keys.size());
  }
}
