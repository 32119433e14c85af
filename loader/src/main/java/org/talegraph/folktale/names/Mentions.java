package org.talegraph.folktale.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.table.Row;

/**
 * Finds the people of a row in its many columns, and in the people table those whom it cites by id.
 */
public final class Mentions {
  private final Memo<List<PersonCell>> parsed = new Memo<>(PersonCell::parse);
  private final Lexicon lexicon;
  private final PeopleTable table;
  private final Predicate<String> isPseudonym;

  public Mentions(Lexicon lexicon, PeopleTable table, Predicate<String> isPseudonym) {
    this.lexicon = lexicon;
    this.table = table;
    this.isPseudonym = isPseudonym;
  }

  public List<Mention> allIn(Row row) {
    return Stream.concat(narrators(row).stream(), collectors(row).stream())
        .map(mention -> lookedUp(mention, row))
        .filter(mention -> lexicon.isName(Cells.first(mention.name(), mention.id())))
        .toList();
  }

  /** Whether the row has collectors' ids that cannot be paired with its collectors. */
  public boolean hasUnpairedIds(Row row) {
    int ids = collectorIds(row).size();
    return ids > 0 && ids != collectors(row).size();
  }

  /** Whether the mention looks like an id that the people table should have, and lacks. */
  public boolean citesNobody(Mention mention, Row row) {
    String key = Cells.first(mention.name(), mention.id());
    return isKeyed(mention, row)
        && !table.lists(key)
        && !isPseudonym.test(key)
        && (mention.name().isEmpty()
            || (!key.contains(" ") && key.chars().anyMatch(Character::isDigit)));
  }

  private Mention lookedUp(Mention mention, Row row) {
    String key = Cells.first(mention.name(), mention.id());
    List<String> names =
        isKeyed(mention, row) && !isPseudonym.test(key) ? table.namesOf(key) : List.of();
    PersonCell cell = mention.cell();
    return names.isEmpty()
        ? mention
        : new Mention(
            mention.role(),
            new PersonCell(names.getFirst(), cell.ageOrBirth(), cell.note()),
            key,
            mention.latinName(),
            mention.otherNames());
  }

  /**
   * A people table may hold names that were never meant to be shown, so only a mapping lets ids
   * draw on it.
   */
  private boolean isKeyed(Mention mention, Row row) {
    List<String> citing =
        mention.role() == Relator.NARRATOR
            ? List.of("narrator", "narrator_person_id")
            : List.of("collector_1", "collector_person_ids");
    return table.isMapped() || (!table.isEmpty() && citing.stream().anyMatch(row::isMapped));
  }

  /** Under our own headers a name stays whole, since published IRIs are made of it. */
  private List<PersonCell> peopleIn(Row row, String column) {
    List<PersonCell> people = parsed.get(row.get(column));
    return row.isMapped(column) ? people.stream().map(PersonCell::bare).toList() : people;
  }

  private List<Mention> narrators(Row row) {
    List<PersonCell> cells = peopleIn(row, "narrator");
    String rawName = Cells.oneLine(row.get("narrator_name_raw"));
    String latinName = Cells.oneLine(row.get("narrator_label_en"));
    String canonicalId = row.get("narrator_person_id_canon");
    String id = Cells.first(row.get("narrator_person_id"), canonicalId);
    List<String> otherNames = List.of(rawName, latinName, id, canonicalId);
    if (cells.size() > 1) {
      return paired(Relator.NARRATOR, cells, Cells.list(id), otherNames);
    }
    PersonCell written = cells.isEmpty() ? PersonCell.EMPTY : cells.getFirst();
    String age = (row.get("narrator_age") + " " + row.get("narrator_birth_year")).strip();
    PersonCell whole =
        new PersonCell(
            Cells.first(written.name(), rawName, latinName),
            Cells.first(written.ageOrBirth(), age),
            Cells.first(written.note(), Cells.oneLine(row.get("narrator_note_raw"))));
    return List.of(new Mention(Relator.NARRATOR, whole, id, latinName, otherNames));
  }

  private List<Mention> collectors(Row row) {
    List<String> ids = collectorIds(row);
    List<String> rawNames = Cells.list(row.get("collectors_raw"));
    List<PersonCell> cells = new ArrayList<>();
    Tables.COLLECTOR_COLUMNS.forEach(column -> cells.addAll(peopleIn(row, column)));
    if (cells.isEmpty()) {
      rawNames.forEach(name -> cells.add(new PersonCell(name, "", "")));
    }
    if (cells.isEmpty()) {
      ids.forEach(id -> cells.add(PersonCell.EMPTY));
    }
    return paired(Relator.COLLECTOR, cells, ids, rawNames);
  }

  private static List<Mention> paired(
      Relator role, List<PersonCell> cells, List<String> ids, List<String> rawNames) {
    List<Mention> mentions = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      String id = ids.size() == cells.size() ? ids.get(i) : "";
      List<String> otherNames =
          rawNames.size() == cells.size() ? List.of(rawNames.get(i)) : rawNames;
      mentions.add(new Mention(role, cells.get(i), id, "", otherNames));
    }
    return mentions;
  }

  private static List<String> collectorIds(Row row) {
    return Cells.list(
        Cells.first(row.get("collector_person_ids"), row.get("collector_person_ids_str")));
  }
}
