package org.talegraph.proposal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.types.TypeIndexes;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;
import org.talegraph.table.Mapping;

/** Maps a column only where its header and its cells agree on what it is. */
final class ColumnGuesser {
  private static final Set<String> TAKE_SEVERAL =
      Set.of(
          "narrator",
          "collector_1",
          "type_code_1",
          "genre_1",
          "keywords",
          "motifs",
          "places_mentioned",
          "url",
          "media_url",
          Mapping.RIGHTS);

  /** Their cells tell so much that one word of the header is enough. */
  private static final Set<String> TOLD_BY_CELLS = Set.of("latitude", "longitude", "coordinates");

  private static final Pattern OF_NUMBERS =
      Pattern.compile(".*(?:_id|_ids|date.*|tude|coordinates|url|type_code.*|source_ref)");
  private static final Set<String> LISTS = Set.of("keywords", "motifs", "genre_1");

  /** A header that names both of a pair, as "creator" does, does not say which is meant. */
  private static final List<List<String>> EITHER =
      List.of(List.of("narrator", "collector_1"), List.of("recording_place", "places_mentioned"));

  private final UsualHeaders headers;
  private final Languages languages;
  private final CellShapes shapes;
  private final Contacts contacts;
  private final Placeholders placeholders;
  private final RightsColumns rights;
  private final TypeColumns types;

  ColumnGuesser(UsualHeaders headers, Languages languages, DateChoice dates, TypeIndexes indexes) {
    this.headers = headers;
    this.languages = languages;
    this.shapes = new CellShapes(languages, new Lexicon(languages), dates);
    this.contacts = new Contacts(languages);
    this.placeholders = new Placeholders(languages);
    this.rights = new RightsColumns(headers, languages);
    this.types = new TypeColumns(headers, indexes);
  }

  /** A guess for each column but the id, in their order. Those that are {@code cited} stay so. */
  List<Guess> guess(List<ColumnSample> columns, Map<String, Guess> cited) {
    Map<String, Guess> guesses = new Compounds(headers, contacts).among(columns);
    guesses.putAll(cited);
    Map<String, String> taken = new HashMap<>();
    guesses.values().forEach(guess -> taken.put(guess.ours(), guess.header()));
    Comparator<ColumnSample> likeliestFirst =
        Comparator.<ColumnSample, Boolean>comparing(
                column -> headers.own(column.header()).isEmpty())
            .thenComparing(column -> headers.named(column.header()).size() > 1)
            .thenComparing(column -> -column.cells().size());
    for (ColumnSample column : columns.stream().sorted(likeliestFirst).toList()) {
      Guess guess = guesses.computeIfAbsent(column.header(), header -> guess(column, taken));
      taken.putIfAbsent(guess.ours(), column.header());
    }
    DateChoice.preferEarliest(
        columns.stream()
            .filter(
                column ->
                    headers.named(column.header()).contains(DateChoice.DATE)
                        && guess(column, Map.of()).ours().equals(DateChoice.DATE))
            .toList(),
        guesses);
    findTitle(columns, guesses, taken.keySet());
    return columns.stream()
        .map(
            column -> {
              Guess guess = Objects.requireNonNull(guesses.get(column.header()));
              String partner = partnerOf(guess.ours());
              return partner.equals(guess.ours())
                      || taken.containsKey(partner)
                      || headers.own(column.header()).isPresent()
                  ? guess
                  : Guess.leftOut(column, "there is no %s to go with it".formatted(partner));
            })
        .toList();
  }

  /** Whether the column can be published as the names of people or places. */
  boolean holdsNames(ColumnSample column) {
    return shapes.holdsNames(column) && contacts.firstIn(column, "narrator").isEmpty();
  }

  private Guess guess(ColumnSample whole, Map<String, String> taken) {
    Optional<String> own = headers.own(whole.header());
    Optional<Guess> ofRights = own.isPresent() ? Optional.empty() : rights.guess(whole);
    if (ofRights.isPresent()) {
      return ofRights.get();
    }
    if (own.isEmpty() && headers.isDoubtful(whole.header())) {
      return Guess.withheld(whole, "by its header it may be for internal use");
    }
    ColumnSample column = whole.without(placeholders::isOne);
    Set<String> candidates = candidates(column.header());
    List<String> fitting =
        candidates.stream().filter(name -> own.isPresent() || shapes.fits(name, column)).toList();
    String ours =
        fitting.stream()
            .filter(name -> TAKE_SEVERAL.contains(name) || !taken.containsKey(name))
            .findFirst()
            .orElse("");
    Optional<Guess> withheld = ofContacts(column, ours);
    if (withheld.isPresent()) {
      return withheld.get();
    }
    if (ours.isEmpty()) {
      return Guess.leftOut(
          column,
          fitting.isEmpty()
              ? whyNone(column, candidates)
              : "\"%s\" is the %s already"
                  .formatted(taken.get(fitting.getFirst()), fitting.getFirst()));
    }
    return EITHER.stream()
        .filter(fitting::containsAll)
        .findFirst()
        .map(
            pair ->
                Guess.leftOut(column, "")
                    .asking(
                        "it could be %s, so it is left out. Map it as one of them."
                            .formatted(String.join(" or ", pair))))
        .orElseGet(() -> own.isPresent() ? Guess.of(column, ours) : mapped(column, ours));
  }

  private Set<String> candidates(String header) {
    Set<String> candidates =
        new LinkedHashSet<>(
            headers.own(header).map(Set::of).orElseGet(() -> headers.named(header)));
    Set<String> hinted = headers.hinted(header);
    if (!hinted.contains("narrator") && !hinted.contains("collector_1")) {
      hinted.stream().filter(TOLD_BY_CELLS::contains).forEach(candidates::add);
    }
    types.indexIn(header).ifPresent(any -> candidates.add(TypeColumns.TYPE));
    if (candidates.contains(TypeColumns.TYPE)) {
      candidates.add("genre_1");
    }
    candidates.remove(IdColumn.ID);
    return candidates;
  }

  private Optional<Guess> ofContacts(ColumnSample column, String ours) {
    Guess withheld = Guess.withheld(column, "it seems to hold telephone numbers or addresses");
    if (!ours.isEmpty()
        && !OF_NUMBERS.matcher(ours).matches()
        && column.hasLongNumbers()
        && column.mostly(cell -> cell.chars().noneMatch(Character::isLetter))) {
      return Optional.of(withheld);
    }
    String question =
        "it is left out, since %s, row %d, seems to have a telephone number or an address in it."
            + " Take all such out, and map it as %s.";
    return contacts
        .firstIn(column, ours)
        .map(
            row ->
                ours.isEmpty()
                    ? withheld
                    : withheld.asking(question.formatted(row.file(), row.number(), ours)));
  }

  private String whyNone(ColumnSample column, Set<String> candidates) {
    if (column.cells().isEmpty()) {
      return "it is empty";
    }
    if (!candidates.isEmpty()) {
      return "its cells do not look like " + candidates.iterator().next();
    }
    if (headers.named(column.header()).contains(IdColumn.ID)) {
      return column.isUnique()
          ? "it was not taken as the id"
          : "it cannot be the id, since its values repeat or are missing";
    }
    return headers.hinted(column.header()).isEmpty()
        ? "its header is not a usual one"
        : "its header has a usual word, but may mean something else";
  }

  private Guess mapped(ColumnSample column, String ours) {
    Guess guess = Guess.of(column, ours);
    if (ours.equals(TypeColumns.TYPE)) {
      return types.guess(column);
    }
    if (ours.equals(DateChoice.DATE) && column.repeats()) {
      return column.table().file().matches("(?i).*\\.json.*")
          ? guess.asking(
              "some records have several dates, which are read as a span. To take the first, add /0"
                  + " to the path.")
          : guess
              .from(column.source() + "[1]")
              .asking(
                  "some records have several dates, and the first is taken. Check that it is that"
                      + " of the recording.");
    }
    if (ours.equals("coordinates") && column.repeats()) {
      return guess.asking(
          "the first number is read as the latitude. If it is the longitude, map the two by /0 and"
              + " /1.");
    }
    boolean commas =
        LISTS.contains(ours)
            && column.cells().stream().anyMatch(cell -> cell.contains(","))
            && column.cells().stream().allMatch(cell -> Cells.items(cell).size() < 2);
    return commas
        ? guess.asking(
            "a comma does not part the items of a list. Where a cell has several, part them with"
                + " semicolons.")
        : guess;
  }

  /** Where rows may be restricted and no column names the narrator, "name" may well do so. */
  private void findTitle(
      List<ColumnSample> columns, Map<String, Guess> guesses, Set<String> taken) {
    if (!taken.contains("title")
        && (taken.contains("narrator") || !taken.contains(Mapping.RIGHTS))) {
      columns.stream()
          .filter(
              column ->
                  languages.means(Meaning.NAME, column.header())
                      && !Objects.requireNonNull(guesses.get(column.header())).isMapped())
          .filter(
              column ->
                  shapes.fits("title", column) && contacts.firstIn(column, "narrator").isEmpty())
          .findFirst()
          .ifPresent(
              column ->
                  guesses.put(
                      column.header(),
                      Guess.of(column, "title")
                          .asking(
                              "it is taken as the title. If it names a person, map it as"
                                  + " narrator.")));
    }
  }

  /** The column without which this one means nothing; for most, itself. */
  private static String partnerOf(String ours) {
    return switch (ours) {
      case "latitude" -> "longitude";
      case "longitude" -> "latitude";
      case "narrator_gender", "narrator_age", "narrator_birth_year" -> "narrator";
      default -> ours;
    };
  }
}
