package org.talegraph.proposal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.dates.DateReader;
import org.talegraph.folktale.dates.WrittenDate;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.names.PersonCell;
import org.talegraph.folktale.names.Word;
import org.talegraph.folktale.people.Age;
import org.talegraph.folktale.places.Coordinates;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.folktale.types.TypeIndexes;
import org.talegraph.language.LanguageCodes;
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
  private static final Pattern CODE_FIRST =
      Pattern.compile("(?s)[\\p{L}. -]{0,8}[0-9]{1,4}(?![0-9]).*");
  private static final int LONGEST_SHELFMARK = 80;
  private static final int MOST_RIGHTS = 30;

  private final UsualHeaders headers;
  private final Languages languages;
  private final Lexicon lexicon;
  private final DateReader dates;
  private final TypeIndexes indexes;

  ColumnGuesser(UsualHeaders headers, Languages languages, TypeIndexes indexes) {
    this.headers = headers;
    this.languages = languages;
    this.lexicon = new Lexicon(languages);
    this.dates = new DateReader(languages, null);
    this.indexes = indexes;
  }

  /** A guess for each column but the id, in their order. Those that are {@code settled} stay so. */
  List<Guess> guess(List<ColumnSample> columns, Map<String, Guess> settled) {
    Map<ColumnSample, Guess> guesses = new IdentityHashMap<>();
    Map<String, String> taken = new HashMap<>();
    Comparator<ColumnSample> likeliestFirst =
        Comparator.<ColumnSample, Boolean>comparing(column -> !settled.containsKey(column.header()))
            .thenComparing(column -> headers.own(column.header()).isEmpty())
            .thenComparing(column -> -column.cells().size());
    for (ColumnSample column : columns.stream().sorted(likeliestFirst).toList()) {
      Guess guess =
          settled.containsKey(column.header()) ? settled.get(column.header()) : guess(column);
      String rival =
          guess.isMapped() && !TAKE_SEVERAL.contains(guess.ours())
              ? taken.putIfAbsent(guess.ours(), column.header())
              : null;
      guesses.put(
          column,
          rival == null
              ? guess
              : Guess.leftOut(column, "\"%s\" is the %s already".formatted(rival, guess.ours())));
    }
    Set<String> mapped = guesses.values().stream().map(Guess::ours).collect(Collectors.toSet());
    return columns.stream()
        .map(
            column -> {
              Guess guess = Objects.requireNonNull(guesses.get(column));
              String partner = partnerOf(guess.ours());
              return mapped.contains(partner) || headers.own(column.header()).isPresent()
                  ? guess
                  : Guess.leftOut(column, "there is no %s to go with it".formatted(partner));
            })
        .toList();
  }

  /** Whether most cells are written as names are. */
  boolean holdsNames(ColumnSample column) {
    return column.mostly(
        cell -> {
          String name =
              PersonCell.parse(cell).stream().map(PersonCell::name).findFirst().orElse("");
          List<Word> words = lexicon.wordsOf(name);
          return !lexicon.isName(name)
              || Pseudonyms.isPseudonym(name)
              || words.stream()
                          .filter(word -> !Character.isLowerCase(word.form().text().codePointAt(0)))
                          .count()
                      * 2
                  > words.size();
        });
  }

  private Guess guess(ColumnSample column) {
    Optional<String> own = headers.own(column.header());
    if (own.isEmpty() && holdsRights(column)) {
      return Guess.of(column, Mapping.RIGHTS);
    }
    if (own.isEmpty() && headers.isDoubtful(column.header())) {
      return Guess.leftOut(column, "by its header it may be for internal use");
    }
    Set<String> candidates =
        new LinkedHashSet<>(own.map(Set::of).orElseGet(() -> headers.named(column.header())));
    headers.hinted(column.header()).stream()
        .filter(TOLD_BY_CELLS::contains)
        .forEach(candidates::add);
    Optional<String> index =
        indexes.named(column.header().replaceFirst("(?i)[ _-]*(no|nr|number|type|code)\\.?$", ""));
    index.ifPresent(any -> candidates.add("type_code_1"));
    if (candidates.contains("type_code_1")) {
      candidates.add("genre_1");
    }
    candidates.remove("tale_id");
    Optional<String> ours =
        candidates.stream().filter(name -> own.isPresent() || fits(name, column)).findFirst();
    boolean numbers = ours.filter(OF_NUMBERS.asMatchPredicate()).isPresent();
    if (column.hasContacts()
        || (!numbers
            && ours.isPresent()
            && column.hasLongNumbers()
            && column.mostly(cell -> cell.chars().noneMatch(Character::isLetter)))) {
      return Guess.leftOut(column, "it seems to hold telephone numbers or e-mail addresses");
    }
    if (ours.isEmpty()) {
      return Guess.leftOut(
          column,
          column.cells().isEmpty()
              ? "it is empty"
              : candidates.isEmpty()
                  ? "its header is not a usual one"
                  : "its cells do not look like " + candidates.iterator().next());
    }
    return ours.get().equals("type_code_1") && own.isEmpty()
        ? ofTypes(column, index)
        : Guess.of(column, ours.get());
  }

  /** A bare number is an ATU type, unless the header names another index. */
  private static Guess ofTypes(ColumnSample column, Optional<String> index) {
    Guess guess = Guess.of(column, "type_code_1");
    boolean bare = column.cells().stream().allMatch(cell -> Character.isDigit(cell.charAt(0)));
    if (bare && index.isPresent() && !index.get().equals("ATU")) {
      return new Guess(
          guess.header(),
          guess.ours(),
          index.get() + " {" + guess.source() + "}",
          guess.example(),
          "");
    }
    return index.equals(Optional.of("ATU"))
        ? guess
        : new Guess(
            guess.header(),
            guess.ours(),
            guess.source(),
            guess.example(),
            "a code without a prefix is read as ATU");
  }

  /** Taking a column for one of rights can only hold a release back, so a hint is enough. */
  private boolean holdsRights(ColumnSample column) {
    Set<String> words = column.distinct();
    return headers.named(column.header()).contains(Mapping.RIGHTS)
        || (words.size() <= MOST_RIGHTS
            && !column.hasContacts()
            && ((headers.hinted(column.header()).contains(Mapping.RIGHTS)
                    && !headers.isDoubtful(column.header()))
                || words.stream().anyMatch(word -> languages.means(Meaning.RESTRICTED, word))));
  }

  private boolean fits(String ours, ColumnSample column) {
    return switch (ours) {
      case "narrator", "collector_1" -> holdsNames(column);
      case "recorded_date_start" ->
          column.mostly(cell -> !(dates.read(cell) instanceof WrittenDate.Wording));
      case "type_code_1" -> column.mostly(CODE_FIRST.asMatchPredicate());
      case "latitude" -> column.mostly(cell -> Coordinates.Axis.LATITUDE.parse(cell).isPresent());
      case "longitude" -> column.mostly(cell -> Coordinates.Axis.LONGITUDE.parse(cell).isPresent());
      case "coordinates" -> column.mostly(cell -> Coordinates.parse(cell).isPresent());
      case "language" ->
          column.mostly(
              cell ->
                  Cells.list(cell).stream()
                      .anyMatch(name -> LanguageCodes.parse(name).isPresent()));
      case "url", "media_url" -> column.mostly(cell -> cell.startsWith("http"));
      case "narrator_gender" ->
          column.mostly(
              cell -> languages.means(Meaning.MALE, cell) || languages.means(Meaning.FEMALE, cell));
      case "narrator_age", "narrator_birth_year" ->
          column.mostly(cell -> Age.parse(cell, dates, lexicon).isPresent());
      case "source_ref" ->
          column.cells().size() * 2 > column.rows()
              && column.mostly(cell -> cell.length() <= LONGEST_SHELFMARK && !cell.contains("\n"))
              && !column.hasLongNumbers();
      case "volume_no" -> !column.cells().isEmpty();
      default -> column.mostly(cell -> cell.chars().anyMatch(Character::isLetter));
    };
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
