package org.talegraph.proposal;

import java.util.List;
import java.util.regex.Pattern;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.names.PersonCell;
import org.talegraph.folktale.names.Word;
import org.talegraph.folktale.people.Age;
import org.talegraph.folktale.places.Coordinates;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.language.LanguageCodes;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;

/** Tells whether the cells of a column look like those of one of ours. */
record CellShapes(Languages languages, Lexicon lexicon, DateChoice dates) {
  private static final Pattern CODE_FIRST =
      Pattern.compile("(?s)[\\p{L}. -]{0,8}[0-9]{1,4}(?![0-9]).*");
  private static final int LONGEST_SHELFMARK = 80;

  /** "Box 3" is where the paper is. */
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}\\.? ?[0-9]");

  boolean fits(String ours, ColumnSample column) {
    return switch (ours) {
      case "narrator", "collector_1" -> holdsNames(column) && !column.mostly(this::isEquipment);
      case "recorded_date_start", "recorded_date_end" -> column.mostly(dates::isDate);
      case "recording_place", "recording_parish", "region", "country" ->
          column.mostly(cell -> hasWords(cell) && !NUMBERED.matcher(cell).find());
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
          column.mostly(
              cell ->
                  Age.parse(cell, dates.reader(), lexicon).isPresent()
                      && UsualHeaders.wordsOf(cell).stream()
                          .noneMatch(
                              word -> word.length() > 2 && languages.means(Meaning.CENTURY, word)));
      case "source_ref" ->
          column.cells().size() * 2 > column.rows()
              && column.mostly(cell -> cell.length() <= LONGEST_SHELFMARK && !cell.contains("\n"))
              && !column.hasLongNumbers();
      case "volume_no" -> !column.cells().isEmpty();
      default -> column.mostly(this::hasWords);
    };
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

  private boolean isEquipment(String cell) {
    return UsualHeaders.wordsOf(cell).stream()
        .anyMatch(word -> languages.means(Meaning.EQUIPMENT, word));
  }

  private boolean hasWords(String cell) {
    return cell.chars().anyMatch(Character::isLetter) && !languages.means(Meaning.YES_OR_NO, cell);
  }
}
