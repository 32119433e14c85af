package org.talegraph.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Where a column's value comes from: one header or path, or text with several of them in braces,
 * such as <code>{Forename} {Surname}</code>.
 *
 * @param texts the text before, between and after the {@code names}
 */
public record Template(List<String> texts, List<String> names) {
  /** Stands for the number of the row or record. */
  public static final String ROW = "$row";

  /** Stands for the name of the file, without its ending. */
  public static final String FILE = "$file";

  private static final Pattern NAME = Pattern.compile("\\{([^{}]+)\\}");

  public static Template parse(String text) {
    List<String> names = NAME.matcher(text).results().map(name -> name.group(1).strip()).toList();
    return names.isEmpty()
        ? new Template(List.of("", ""), List.of(text))
        : new Template(List.of(NAME.split(text, -1)), names);
  }

  /** The names that the file must have. */
  public List<String> headers() {
    return names.stream().filter(name -> !name.equals(ROW) && !name.equals(FILE)).toList();
  }

  /**
   * The texts that come of the values of each name: one of all first values, one of all second, and
   * so on.
   */
  List<String> fill(Function<String, List<String>> valuesOf) {
    List<List<String>> values = names.stream().map(valuesOf).toList();
    int most = values.stream().mapToInt(List::size).max().orElse(0);
    List<String> filled = new ArrayList<>();
    for (int turn = 0; turn < most; turn++) {
      StringBuilder text = new StringBuilder(texts.getFirst());
      boolean hasValue = false;
      for (int i = 0; i < names.size(); i++) {
        String value = turn < values.get(i).size() ? values.get(i).get(turn) : "";
        hasValue |= !value.isEmpty();
        text.append(value).append(texts.get(i + 1));
      }
      if (hasValue) {
        filled.add(text.toString().strip());
      }
    }
    return filled;
  }
}
