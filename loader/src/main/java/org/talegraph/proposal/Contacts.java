package org.talegraph.proposal;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.talegraph.folktale.names.PersonCell;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;
import org.talegraph.table.Row;

/** Finds the telephone numbers and addresses that stand inside other values. */
final class Contacts {
  /** An e-mail address, or digits in the groups of a telephone or identity number. */
  private static final Pattern SHAPE =
      Pattern.compile(
          "\\w@\\w[\\w-]*\\.\\w|\\+ ?[0-9][0-9 ()-]{6,}[0-9]|(?<![0-9.,/-])(?:\\(?[0-9]{3}\\)?[-."
              + " ][0-9]{3}[-. ][0-9]{2}-?[0-9]{2}|[0-9]{2}(?: [0-9]{2}){3}|[0-9]{3} [0-9]{2}"
              + " [0-9]{3}|0[0-9]{1,4}[ /-] ?[0-9]{5,8}|[0-9]{6}-[0-9]{4})(?![0-9])");

  private static final Pattern DIGIT = Pattern.compile("[0-9]");
  private static final Set<String> PEOPLE = Set.of("narrator", "collector_1");

  /** A street in these is part of the story. */
  private static final Set<String> TOLD = Set.of("title", "transcript", "translation");

  private final Pattern phone;
  private final Pattern street;

  Contacts(Languages languages) {
    phone =
        Pattern.compile(
            "(?iu)(?<!\\p{L})"
                + languages.anyOf(Meaning.PHONE)
                + "[.:]* ?[(+]?(?:[0-9][ ()/-]{0,2}){4}");
    String kind = "(?iu:" + languages.anyOf(Meaning.STREET) + ")(?!\\p{L})\\.?";
    String name = "\\p{Lu}[\\p{L}'-]{1,30}";
    String house = "(?<![0-9])[0-9]{1,3}[a-z]?(?![0-9\\p{L}])";
    street =
        Pattern.compile(
            String.join(
                "|",
                house + ",? (?:" + name + " ){1,2}" + kind,
                house + ",? " + kind + " (?:\\p{Ll}{1,3} ){0,2}" + name,
                name + " ?" + kind + " ?" + house,
                "(?<!\\p{L})" + kind + " ?" + name + ",? (?:\\p{Ll}\\. ?)?" + house));
  }

  static boolean showsByItsShape(String cell) {
    return SHAPE.matcher(cell).find();
  }

  /** The first row in which the column, taken as {@code ours}, would publish one. */
  Optional<Row> firstIn(ColumnSample column, String ours) {
    return column.table().rows().stream()
        .filter(row -> isIn(row.get(column.header()), ours))
        .findFirst();
  }

  private boolean isIn(String cell, String ours) {
    return showsByItsShape(cell)
        || (DIGIT.matcher(cell).find()
            && (phone.matcher(cell).find()
                || (!ours.isEmpty() && !TOLD.contains(ours) && street.matcher(cell).find())
                || (PEOPLE.contains(ours) && cell.contains(" ") && PersonCell.hasContact(cell))));
  }
}
