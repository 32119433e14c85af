package org.talegraph.folktale.people;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.names.PeopleTable;
import org.talegraph.folktale.names.Word;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Row;

/** Reports people who may be one, such as O. Brandt and Olga Brandt. It never merges them. */
final class SimilarNames {
  /** Sorting puts like names together, so a common surname does not cost its square. */
  private static final int NEIGHBOURS = 8;

  /** One reading of a name: its words other than the one taken for the surname. */
  private record Reading(String id, String name, Row row, List<Word> givenNames) {
    String sortKey() {
      return String.join(" ", givenNames.stream().map(word -> word.form().skeleton()).toList());
    }
  }

  private final Lexicon lexicon;
  private final PeopleTable table;
  private final Findings findings;
  private final Map<String, List<Reading>> bySurname = new TreeMap<>();
  private final Set<Set<String>> reported = new HashSet<>();

  SimilarNames(PeopleTable table, Lexicon lexicon, Findings findings) {
    this.lexicon = lexicon;
    this.table = table;
    this.findings = findings;
  }

  void add(String id, Collection<String> names, Row row) {
    List<String> unlisted =
        names.stream()
            .filter(name -> table.idOf(name).isEmpty() && Romanisation.slug(name).equals(id))
            .toList();
    if (unlisted.size() > 1) {
      String message =
          ("\"%s\" and \"%s\" give the same id, %s, and count as one person. If they are two, give"
                  + " them ids in a people table.")
              .formatted(unlisted.get(0), unlisted.get(1), id);
      findings.add(row.at(Finding.info("shared-person-id", message)));
    }
    for (String name : names) {
      List<Word> words = lexicon.wordsOf(name);
      // Numbered names, pseudonyms among them, differ in just what a word leaves out.
      if (!words.isEmpty() && name.chars().noneMatch(Character::isDigit)) {
        add(words.getLast(), new Reading(id, name, row, words.subList(0, words.size() - 1)));
        add(words.getFirst(), new Reading(id, name, row, words.subList(1, words.size())));
      }
    }
  }

  void report() {
    for (List<Reading> readings : bySurname.values()) {
      readings.sort(Comparator.comparing(Reading::sortKey));
      for (int i = 0; i < readings.size(); i++) {
        for (int j = i + 1; j < Math.min(readings.size(), i + 1 + NEIGHBOURS); j++) {
          compare(readings.get(i), readings.get(j));
        }
      }
    }
  }

  private void add(Word surname, Reading reading) {
    if (!surname.isInitial()) {
      bySurname.computeIfAbsent(surname.form().skeleton(), key -> new ArrayList<>()).add(reading);
    }
  }

  private void compare(Reading one, Reading other) {
    if (one.id().equals(other.id()) || !agree(one, other)) {
      return;
    }
    boolean settled = !table.idOf(one.name()).isEmpty() && !table.idOf(other.name()).isEmpty();
    if (!settled && reported.add(Set.of(one.id(), other.id()))) {
      String message =
          ("\"%s\" (%s) may be the same person as \"%s\" (%s, %s). They stay two. To merge"
                  + " them, give them one id in the id columns or else in a people table.")
              .formatted(
                  one.name(),
                  one.id(),
                  other.name(),
                  other.id(),
                  Finding.place(other.row().file(), other.row().number()));
      findings.add(
          one.row().at(Finding.warning("likely-duplicate", message)).withValue(one.name()));
    }
  }

  private static boolean agree(Reading one, Reading other) {
    int shared = Math.min(one.givenNames().size(), other.givenNames().size());
    for (int i = 0; i < shared; i++) {
      Word word = one.givenNames().get(i);
      Word otherWord = other.givenNames().get(i);
      if (!word.form().skeleton().equals(otherWord.form().skeleton())
          && !abbreviates(word, otherWord)
          && !abbreviates(otherWord, word)) {
        return false;
      }
    }
    return shared > 0 || one.givenNames().size() == other.givenNames().size();
  }

  private static boolean abbreviates(Word initial, Word word) {
    return (initial.isInitial() || initial.hasFullStop())
        && Romanisation.slug(word.form().text())
            .startsWith(Romanisation.slug(initial.form().text()));
  }
}
