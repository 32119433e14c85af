package org.talegraph.folktale.names;

import java.util.ArrayList;
import java.util.List;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.folktale.privacy.Participant;
import org.talegraph.table.Row;

/**
 * A person as one row of the index has them, before any protection. It must reach neither the graph
 * nor a finding; {@link Participant} may.
 *
 * @param id what an id column gives, or empty
 * @param latinName what {@code narrator_label_en} gives, or empty
 * @param otherNames whatever else the row's derived columns call the person
 */
public record Mention(
    Relator role, PersonCell cell, String id, String latinName, List<String> otherNames) {

  public static List<Mention> allIn(Row row, Memo<List<PersonCell>> people) {
    List<Mention> mentions = new ArrayList<>(narrators(row, people));
    mentions.addAll(collectors(row, people));
    mentions.removeIf(mention -> !PersonCell.isName(Cells.first(mention.name(), mention.id)));
    return mentions;
  }

  /** Whether the row has collectors' ids that cannot be paired with its collectors. */
  public static boolean hasUnpairedIds(Row row, Memo<List<PersonCell>> people) {
    int ids = collectorIds(row).size();
    return ids > 0 && ids != collectors(row, people).size();
  }

  public String name() {
    return cell.name();
  }

  private static List<Mention> narrators(Row row, Memo<List<PersonCell>> people) {
    List<PersonCell> cells = people.get(row.get("narrator"));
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

  private static List<Mention> collectors(Row row, Memo<List<PersonCell>> people) {
    List<String> ids = collectorIds(row);
    List<String> rawNames = Cells.list(row.get("collectors_raw"));
    List<PersonCell> cells = new ArrayList<>();
    Tables.COLLECTOR_COLUMNS.forEach(column -> cells.addAll(people.get(row.get(column))));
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
