package org.talegraph.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.table.Mapping;

/**
 * A table of people or places whose ids a column of another table cites.
 *
 * @param citing the guess for that column
 * @param guesses those for the table's own columns
 */
record Lookup(Guess citing, List<Guess> guesses) {
  private static final List<String> PEOPLE = List.of("narrator", "collector_1");
  private static final List<String> PLACES = List.of("recording_place", "recording_parish");
  private static final Set<String> AROUND_PLACES =
      Set.of("region", "country", "latitude", "longitude", "coordinates");

  /** Finds lookups. */
  record Finder(UsualHeaders headers, ColumnGuesser guesser) {
    Optional<Lookup> find(String file, List<ColumnSample> table, List<ColumnSample> index) {
      Optional<ColumnSample> ownId = IdColumn.among(index, headers);
      for (ColumnSample id :
          table.stream()
              .filter(
                  column ->
                      column.isUnique()
                          && headers.hinted(column.header()).contains(IdColumn.ID)
                          && !headers.isDoubtful(column.header()))
              .toList()) {
        Set<String> ids = id.distinct();
        for (ColumnSample citing : index) {
          // Plain numbers fit by chance, so there the header must say what they stand for.
          boolean telling =
              !id.mostly(StringUtils::isNumeric) || roleIn(citing.header()).isPresent();
          if (telling
              && !ownId.equals(Optional.of(citing))
              && citing.mostly(cell -> ids.containsAll(Cells.items(cell)))) {
            Optional<String> role =
                roleIn(citing.header()).or(() -> roleIn(file.replaceFirst("\\.[a-z]+( |$)", " ")));
            Optional<Lookup> found = role.flatMap(known -> of(known, citing, id, table));
            if (found.isPresent() && fitsFile(role.get(), file)) {
              return found;
            }
          }
        }
      }
      return Optional.empty();
    }

    /** The kind of people or places that a header or the name of a file speaks of. */
    Optional<String> roleIn(String name) {
      return headers.hinted(name).stream()
          .filter(role -> PEOPLE.contains(role) || PLACES.contains(role))
          .findFirst();
    }

    private boolean fitsFile(String role, String file) {
      return roleIn(file)
          .map(named -> PEOPLE.contains(named) == PEOPLE.contains(role))
          .orElse(true);
    }

    private Optional<Lookup> of(
        String role, ColumnSample citing, ColumnSample id, List<ColumnSample> table) {
      boolean people = PEOPLE.contains(role);
      List<ColumnSample> others =
          table.stream().filter(column -> !column.header().equals(id.header())).toList();
      List<Guess> asIndex = guesser.guess(others, Map.of());
      Optional<Guess> name =
          (people ? PEOPLE : PLACES)
              .stream()
                  .flatMap(wanted -> asIndex.stream().filter(guess -> guess.ours().equals(wanted)))
                  .findFirst();
      Optional<ColumnSample> names =
          others.stream()
              .filter(column -> headers.isFiller(column.header()) && guesser.holdsNames(column))
              .findFirst()
              .or(
                  () ->
                      others.stream()
                          .filter(
                              column ->
                                  name.map(Guess::header).equals(Optional.of(column.header())))
                          .findFirst());
      // Such a table may forbid the use of a name, and only the rows of an index can be restricted.
      boolean restricts =
          people && asIndex.stream().anyMatch(guess -> guess.ours().equals(Mapping.RIGHTS));
      if (names.isEmpty() || restricts) {
        return Optional.empty();
      }
      List<Guess> guesses =
          new ArrayList<>(List.of(Guess.of(id, people ? "person_id" : "place_id")));
      String cited = role;
      for (int i = 0; i < others.size(); i++) {
        ColumnSample column = others.get(i);
        String ours = asIndex.get(i).ours();
        if (column.header().equals(names.get().header())) {
          guesses.add(Guess.of(column, people ? "name" : "place_original"));
          cited = !people && PLACES.contains(ours) ? ours : role;
        } else if (!people && (AROUND_PLACES.contains(ours) || ours.equals("recording_parish"))) {
          guesses.add(Guess.of(column, ours.replace("recording_", "place_")));
        } else {
          guesses.add(
              Guess.leftOut(
                  column, "a table of " + (people ? "people" : "places") + " has no such column"));
        }
      }
      return Optional.of(new Lookup(Guess.of(citing, cited), guesses));
    }
  }
}
