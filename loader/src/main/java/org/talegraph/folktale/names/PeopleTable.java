package org.talegraph.folktale.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.table.Row;

/**
 * The curator's list of names and their ids. It may hold protected names, so no finding quotes it,
 * and a name is taken from it only for a row that cites its id.
 */
public final class PeopleTable {
  private final Map<String, Row> rowsByName = new HashMap<>();
  private final Map<String, List<String>> namesById = new HashMap<>();

  private final Set<String> namesakes = new HashSet<>();
  private final boolean mapped;

  public PeopleTable(List<Row> rows, Findings findings) {
    mapped = rows.stream().anyMatch(row -> row.isMapped("person_id") || row.isMapped("name"));
    for (Row row : rows) {
      String id = row.get("person_id");
      List<PersonCell> cells = PersonCell.parse(row.get("name"));
      if (id.isEmpty() || cells.isEmpty()) {
        String message = "The row is passed over. Give it both a name and a person_id.";
        findings.add(row.at(Finding.warning("incomplete-person", message)));
        continue;
      }
      for (PersonCell cell : cells) {
        Row earlier = rowsByName.putIfAbsent(key(cell.name()), row);
        if (earlier != null && !earlier.get("person_id").equals(id)) {
          // An index that cites ids can tell namesakes apart.
          if (mapped) {
            namesakes.add(key(cell.name()));
          } else {
            findings.add(row.at("person_id", conflictWith(earlier)));
          }
        }
        namesById.computeIfAbsent(id, key -> new ArrayList<>()).add(cell.name());
      }
    }
  }

  /** The id of the name, whatever its case, or empty. */
  public String idOf(String name) {
    Row row = rowsByName.get(key(name));
    return row == null || namesakes.contains(key(name)) ? "" : row.get("person_id");
  }

  public List<String> namesOf(String id) {
    return namesById.getOrDefault(id, List.of());
  }

  boolean isMapped() {
    return mapped;
  }

  boolean isEmpty() {
    return namesById.isEmpty();
  }

  boolean lists(String name) {
    return rowsByName.containsKey(key(name));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace(". ", ".");
  }

  private static Finding conflictWith(Row earlier) {
    return Finding.error(
        "conflicting-person",
        ("This name has another id in %s, row %d. Keep one; tell namesakes apart with the id"
                + " columns of the index.")
            .formatted(earlier.file(), earlier.number()));
  }
}
