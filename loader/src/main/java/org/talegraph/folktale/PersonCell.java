package org.talegraph.folktale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One person as the index writes them: {@code Nimi: Анна Халат, Vanus/Sünniaasta: 80 л., Märkus:
 * неграмотная}, or just a name. A part that the cell lacks is empty.
 */
record PersonCell(String name, String ageOrBirth, String note) {
  static final PersonCell EMPTY = new PersonCell("", "", "");

  private static final Pattern NAME_KEY = key("nimi|name|имя");
  private static final Pattern AGE_KEY =
      key("vanus ?/ ?sünniaasta|vanus|sünniaasta|age|born|возраст|год рождения");
  private static final Pattern NOTE_KEY = key("märkus|note|примечание");
  private static final Pattern AGE_AFTER_NAME = Pattern.compile(", ?(?=[0-9])");
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[;|]");
  private static final Set<String> NOBODY =
      Set.of(
          ("neizvestno neizvesten neizvestna neizvestnyi neizvestnaia ne-izvestno ne-ukazano"
                  + " teadmata tundmatu unknown anonymous anon withheld n-a")
              .split(" ", -1));

  /** Everyone whom the cell names; several are parted by a semicolon or a new {@code Nimi:}. */
  static List<PersonCell> parse(String cell) {
    List<PersonCell> people = new ArrayList<>();
    for (String part : NAME_KEY.split(Cells.oneLine(cell), -1)) {
      if (!trim(part).isEmpty()) {
        people.addAll(parsePart(part));
      }
    }
    return people;
  }

  /** Whether the text stands for a person: "неизвестно" and "?" do not. */
  static boolean isName(String text) {
    String slug = Romanisation.slug(text);
    return !slug.isEmpty() && !NOBODY.contains(slug);
  }

  private static List<PersonCell> parsePart(String part) {
    String[] beforeNote = cut(part, NOTE_KEY);
    String[] beforeAge = cut(beforeNote[0], AGE_KEY);
    String[] ageInNote = beforeAge[1].isEmpty() ? cut(beforeNote[1], AGE_KEY) : null;
    String age = ageInNote == null ? beforeAge[1] : ageInNote[1];
    String note = ageInNote == null ? beforeNote[1] : ageInNote[0];

    List<PersonCell> people = new ArrayList<>();
    Arrays.stream(BETWEEN_NAMES.split(beforeAge[0], -1))
        .map(name -> cut(name, AGE_AFTER_NAME))
        .forEach(name -> people.add(new PersonCell(name[0], name[1], "")));
    PersonCell last = people.removeLast();
    people.add(new PersonCell(last.name, Cells.first(age, last.ageOrBirth), note));
    return people;
  }

  /** The text before the first match and the text after it. */
  private static String[] cut(String text, Pattern at) {
    Matcher match = at.matcher(text);
    return match.find()
        ? new String[] {trim(text.substring(0, match.start())), trim(text.substring(match.end()))}
        : new String[] {trim(text), ""};
  }

  private static String trim(String text) {
    int end = text.length();
    while (end > 0 && " ,;|".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end).strip();
  }

  private static Pattern key(String words) {
    return Pattern.compile(
        "(?iu)(?:^|(?<=[,;|.] )|(?<=[,;|]))(?:"
            + words
            + ") ?:|"
            + "(?<= )(?=Nimi|Vanus|Märkus)(?:"
            + words
            + ") ?:");
  }
}
