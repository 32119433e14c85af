package org.talegraph.folktale.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.language.Languages;
import org.talegraph.language.Meaning;

/**
 * The types in one cell.
 *
 * @param whole whether every part of the cell was read
 */
record TypeCell(List<Item> items, boolean whole) {
  /**
   * One type.
   *
   * @param comparison whether the cataloguer wrote "compare" before it, which assigns nothing
   * @param title what follows the code, or empty
   */
  record Item(TypeCode code, boolean comparison, String title) {}

  /**
   * Reads cells such as {@code 707}, {@code vrd Ee 424*}, {@code AT 300; 301} and {@code 510A
   * Cinderella}.
   */
  static final class Reader {
    private static final Pattern BETWEEN_TYPES = Pattern.compile("[;|]");

    /**
     * A title has no digits, which would be further codes, and does not open with a lone letter,
     * which may be the code's.
     */
    private static final Pattern TITLED =
        Pattern.compile(
            "(?<code>[^0-9]{0,30}[0-9][^ :]*?(?: ?\\*+)?)(?: ?: (?<any>.+)| (?:[-–—]"
                + " )?[(\"“„«]?(?![IVX]+\\b|\\p{L}\\b)(?<title>[\\p{Lu}\\p{Lo}][^0-9?]{2,}|\\p{Lu}[^0-9]{8,}))");

    private final TypeIndexes indexes;
    private final Pattern compare;

    Reader(TypeIndexes indexes, Languages languages) {
      this.indexes = indexes;
      this.compare = Pattern.compile("(?iu)" + languages.anyOf(Meaning.COMPARE) + "\\.?:? ?");
    }

    /**
     * A code without a prefix is in the index of the code before it, or else in {@code assumed}.
     */
    TypeCell read(String cell, String assumed) {
      List<Item> items = new ArrayList<>();
      boolean whole = true;
      boolean comparison = false;
      for (String written :
          BETWEEN_TYPES
              .splitAsStream(cell)
              .map(String::strip)
              .filter(part -> !part.isEmpty())
              .toList()) {
        Matcher word = compare.matcher(written);
        String part = word.lookingAt() ? written.substring(word.end()) : written;
        comparison |= word.lookingAt();
        // After a part that was not read, the index of a bare number is anyone's guess.
        String scheme = !whole ? "" : items.isEmpty() ? assumed : items.getLast().code().scheme();
        List<Item> read = readPart(part, scheme, comparison);
        whole &= !read.isEmpty();
        items.addAll(read);
      }
      return new TypeCell(items, whole);
    }

    private List<Item> readPart(String part, String assumed, boolean comparison) {
      List<Item> items = new ArrayList<>();
      for (String one : part.split(", ", -1)) {
        Optional<TypeCode> code =
            code(one, items.isEmpty() ? assumed : items.getLast().code().scheme());
        if (code.isEmpty()) {
          return titled(part, assumed, comparison).stream().toList();
        }
        items.add(new Item(code.get(), comparison, ""));
      }
      return items;
    }

    private Optional<Item> titled(String part, String assumed, boolean comparison) {
      Matcher titled = TITLED.matcher(part);
      if (!titled.matches()) {
        return Optional.empty();
      }
      String any = titled.group("any");
      String title = any == null ? titled.group("title") : any;
      boolean quoted = any == null && part.charAt(titled.start("title") - 1) != ' ';
      return code(titled.group("code"), assumed)
          .map(
              code ->
                  new Item(
                      code, comparison, quoted ? StringUtils.stripEnd(title, ")\"”“»") : title));
    }

    private Optional<TypeCode> code(String text, String assumed) {
      return indexes.parseUndeclared(text).or(() -> indexes.parse(text, assumed));
    }
  }
}
