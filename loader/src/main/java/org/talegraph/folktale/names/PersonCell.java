package org.talegraph.folktale.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.folktale.corpus.Cells;

/**
 * One person as the index writes them: {@code Nimi: Анна Халат, Vanus/Sünniaasta: 80 л., Märkus:
 * неграмотная}, or just a name. A part that the cell lacks is empty.
 */
public record PersonCell(String name, String ageOrBirth, String note) {
  static final PersonCell EMPTY = new PersonCell("", "", "");

  private static final Pattern NAME_KEY =
      Pattern.compile("(?iu)(?:^|(?<=[,;|] )|(?<=[,;|]))(?:nimi|name|имя) ?:|(?<= )(?-i:Nimi):");
  private static final Pattern AGE_KEY =
      key("vanus ?/ ?sünniaasta|vanus|sünniaasta|age|born|возраст|год рождения");
  private static final Pattern NOTE_KEY = key("märkus|note|примечание");
  private static final Pattern AGE_AFTER_NAME = Pattern.compile(", ?(?=[0-9])");
  private static final Pattern NAME_AFTER_AGE =
      Pattern.compile(AGE_KEY.pattern() + "[^;|]*+[;|](?= ?(?-i:\\p{Lu}))");
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[;|]");

  /** A house in a street, or more digits than an age, a year or a date has. */
  private static final Pattern CONTACT =
      Pattern.compile(
          "(?<![0-9])(?:[0-9]{1,3}[a-z]? \\p{Lu}\\p{Ll}+ \\p{Lu}|[0-9]{5}|[0-9]{3}[- ][0-9]{2})");

  private static final Pattern AFTER_NAME =
      Pattern.compile(
          "(?<=[\\p{L}.])(?: ?\\((?<inside>[^()]{0,20}[0-9]{2}[^()]{0,20})\\)|,"
              + " (?<after>[\\p{Ll}*†]{1,8}\\.? ?[0-9]{2,4}))$");
  private static final Pattern AGE_OR_LIFE =
      Pattern.compile("([0-9]{2,4})(?:(?<=[0-9]{4}) ?[-–] ?[0-9]{0,4})?");

  public static boolean hasContact(String text) {
    return CONTACT.matcher(text).find();
  }

  /**
   * This person with a bare name. An age or a span of life in brackets gives the age or the birth,
   * and words with a number become the note. An address or a telephone number is dropped.
   */
  PersonCell bare() {
    Matcher tail = AFTER_NAME.matcher(name);
    boolean found = tail.find();
    String rest =
        found ? Objects.requireNonNullElse(tail.group("inside"), tail.group("after")) : "";
    Matcher years = AGE_OR_LIFE.matcher(rest);
    return new PersonCell(
        found ? name.substring(0, tail.start()) : name,
        Cells.first(
            hasContact(ageOrBirth) ? "" : ageOrBirth, years.matches() ? years.group(1) : ""),
        Cells.first(note, hasContact(rest) || StringUtils.isNumeric(rest) ? "" : rest));
  }

  /** Everyone whom the cell names; several are parted by a semicolon or a new {@code Nimi:}. */
  public static List<PersonCell> parse(String cell) {
    if (cell.isEmpty()) {
      return List.of();
    }
    List<PersonCell> people = new ArrayList<>();
    for (String part : NAME_KEY.split(Cells.oneLine(cell), -1)) {
      if (!trim(part).isEmpty()) {
        people.addAll(parsePart(part));
      }
    }
    return people;
  }

  private static List<PersonCell> parsePart(String part) {
    Matcher next = NAME_AFTER_AGE.matcher(part);
    Matcher note = NOTE_KEY.matcher(part);
    int end = note.find() ? note.start() : part.length();
    List<PersonCell> people = new ArrayList<>();
    int start = 0;
    for (next.region(0, end); next.find(); start = next.end()) {
      people.addAll(parseUpToOneAge(part.substring(start, next.end())));
    }
    people.addAll(parseUpToOneAge(part.substring(start)));
    return people;
  }

  private static List<PersonCell> parseUpToOneAge(String part) {
    Cut atNote = Cut.of(part, NOTE_KEY);
    Cut atAge = Cut.of(atNote.before, AGE_KEY);
    Cut noteThenAge = Cut.of(atNote.after, AGE_KEY);
    boolean ageFirst = !atAge.after.isEmpty();

    List<PersonCell> people = new ArrayList<>();
    for (String name : BETWEEN_NAMES.split(atAge.before, -1)) {
      Cut atNumber = Cut.of(name, AGE_AFTER_NAME);
      people.add(new PersonCell(atNumber.before, atNumber.after, ""));
    }
    PersonCell last = people.removeLast();
    people.add(
        new PersonCell(
            last.name,
            Cells.first(atAge.after, noteThenAge.after, last.ageOrBirth),
            ageFirst ? atNote.after : noteThenAge.before));
    return people;
  }

  /** The text before the first match of a pattern, and the text after it. */
  private record Cut(String before, String after) {
    static Cut of(String text, Pattern at) {
      Matcher match = at.matcher(text);
      return match.find()
          ? new Cut(trim(text.substring(0, match.start())), trim(text.substring(match.end())))
          : new Cut(trim(text), "");
    }
  }

  private static String trim(String text) {
    int end = text.length();
    while (end > 0 && " ,;|".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end).strip();
  }

  private static Pattern key(String words) {
    return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ") ?:");
  }
}
