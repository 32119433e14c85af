package org.talegraph.proposal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.folktale.privacy.Rights;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;
import org.talegraph.table.Mapping;
import org.talegraph.table.Row;
import org.talegraph.table.Table;

/**
 * Finds the columns that may forbid publication. Taking a column for one of them can only hold a
 * release back, so a hint is enough.
 */
record RightsColumns(UsualHeaders headers, Languages languages) {
  private static final int MOST_WORDS = 30;
  private static final int LONGEST_WORD = 60;

  Optional<Guess> guess(ColumnSample column) {
    return Optional.of(column).filter(this::holdsRights).map(this::taken);
  }

  /**
   * A flag gets its header before it: "yes" means one thing under Private, another under Publish.
   */
  Guess taken(ColumnSample column) {
    Guess guess = Guess.of(column, Mapping.RIGHTS);
    boolean bare =
        column.cells().stream()
            .anyMatch(cell -> isFlag(cell) || cell.chars().noneMatch(Character::isLetter));
    return bare ? guess.from(column.source() + ": " + column.inBraces()) : guess;
  }

  static Proposal.StatedRights stated(Table index, List<Guess> guesses) {
    List<Guess> columns =
        guesses.stream().filter(guess -> guess.ours().equals(Mapping.RIGHTS)).toList();
    Map<String, Long> words = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, Long> blanks = new TreeMap<>();
    long silentRows = 0;
    for (Row row : index.rows()) {
      boolean silent = true;
      for (Guess guess : columns) {
        List<String> cells = row.all(guess.header());
        String label = guess.filled("");
        cells.stream()
            .map(guess::filled)
            .filter(word -> !word.equals(label) && Rights.parse(word).isEmpty())
            .forEach(word -> words.merge(word, 1L, Long::sum));
        if (cells.isEmpty() && !label.isEmpty()) {
          blanks.merge(label, 1L, Long::sum);
        }
        silent &= cells.isEmpty() && label.isEmpty();
      }
      silentRows += silent ? 1 : 0;
    }
    return new Proposal.StatedRights(words, blanks, silentRows);
  }

  private boolean holdsRights(ColumnSample column) {
    String header = column.header();
    if (headers.named(header).contains(Mapping.RIGHTS)) {
      return true;
    }
    Set<String> words = column.distinct();
    if (words.isEmpty() || words.size() > MOST_WORDS || column.hasContacts()) {
      return false;
    }
    boolean restricts = headers.has(Meaning.RESTRICTED, header);
    boolean hinted = restricts || headers.hinted(header).contains(Mapping.RIGHTS);
    return (hinted && !headers.isDoubtful(header))
        || languages.means(Meaning.RESTRICTED, header)
        || ((hinted || headers.has(Meaning.PUBLISH, header)) && areFlags(words))
        || words.stream().anyMatch(word -> forbids(word, header));
  }

  /** In a title or a text, such a word must be the whole cell. */
  private boolean forbids(String cell, String header) {
    return headers.isUsual(header)
        ? languages.means(Meaning.RESTRICTED, cell)
        : cell.length() <= LONGEST_WORD && headers.has(Meaning.RESTRICTED, cell);
  }

  /** A 1 among other numbers is no "yes". */
  private boolean areFlags(Set<String> words) {
    return words.stream().allMatch(this::isFlag)
        || words.stream().anyMatch(word -> isFlag(word) && !StringUtils.isNumeric(word));
  }

  private boolean isFlag(String cell) {
    return languages.means(Meaning.YES_OR_NO, cell);
  }
}
