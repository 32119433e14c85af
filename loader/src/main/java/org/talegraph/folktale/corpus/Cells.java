package org.talegraph.folktale.corpus;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Ways of reading a cell that several columns share. */
public final class Cells {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern SEPARATOR = Pattern.compile("[|;,]");
  private static final Pattern BETWEEN_ITEMS = Pattern.compile("[|;]");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Set<String> MISSING = Set.of("", "<NA>", "nan", "None");

  private Cells() {}

  /** The text on one line, with single spaces. */
  public static String oneLine(String text) {
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character < ' ' || (character == ' ' && i > 0 && text.charAt(i - 1) == ' ')) {
        return SPACES.matcher(text).replaceAll(" ").strip();
      }
    }
    return text.strip();
  }

  /** The items of {@code a|b}, {@code a; b} or a list as Python prints it, {@code ['a', 'b']}. */
  public static List<String> list(String cell) {
    if (cell.isEmpty()) {
      return List.of();
    }
    boolean bracketed = cell.startsWith("[") && cell.endsWith("]");
    String body = bracketed ? cell.substring(1, cell.length() - 1) : cell;
    List<String> items =
        bracketed && QUOTED.matcher(body).find()
            ? QUOTED.matcher(body).results().map(item -> unquote(item.group())).toList()
            : Arrays.asList(SEPARATOR.split(body, -1));
    return items.stream().map(String::strip).filter(item -> !MISSING.contains(item)).toList();
  }

  /** The items of a list of words, which may themselves hold commas. */
  public static List<String> items(String cell) {
    return BETWEEN_ITEMS
        .splitAsStream(cell)
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The first of the texts that is not empty. */
  public static String first(String... texts) {
    for (String text : texts) {
      if (!text.isEmpty()) {
        return text;
      }
    }
    return "";
  }

  private static String unquote(String item) {
    return item.substring(1, item.length() - 1);
  }
}
