package org.talegraph.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How an archive's own headers and words become ours.
 *
 * @param columns the sources of each of our columns; with none, the column is not read
 * @param values for each of our columns, our word for each of theirs, which is in lower case
 * @param records the paths of the records in XML or JSON files
 * @param tables the columns of single files or sheets, by their names in lower case
 */
public record Mapping(
    Map<String, List<Template>> columns,
    Map<String, Map<String, String>> values,
    List<String> records,
    Map<String, Map<String, List<Template>>> tables) {
  public static final Mapping NONE = new Mapping(Map.of(), Map.of(), List.of(), Map.of());

  /** The column that a slip must never lose, since its rows would get the release's rights. */
  public static final String RIGHTS = "rights_status";

  private static final Pattern BETWEEN_ITEMS = Pattern.compile("\\s*[;|]\\s*");

  /** This mapping, with whatever it leaves open taken from {@code other}. */
  public Mapping over(Mapping other) {
    Map<String, List<Template>> allColumns = new LinkedHashMap<>(other.columns);
    allColumns.putAll(columns);
    return new Mapping(allColumns, values, records.isEmpty() ? other.records : records, tables);
  }

  /** The mapping of one file or sheet. Columns of its own replace all others. */
  public Mapping of(String file) {
    return new Mapping(tables.getOrDefault(key(file), columns), values, records, Map.of());
  }

  static String key(String file) {
    return CellText.tidy(file).toLowerCase(Locale.ROOT);
  }

  /** The headers or paths that the columns name. */
  public List<String> headers() {
    return columns.values().stream()
        .flatMap(List::stream)
        .flatMap(source -> source.headers().stream())
        .distinct()
        .toList();
  }

  /** The cell in our words: as a whole, or else item by item. */
  String translate(String column, String cell) {
    Map<String, String> words = values.get(column);
    if (words == null) {
      return cell;
    }
    String whole = words.get(cell.toLowerCase(Locale.ROOT));
    if (whole != null) {
      return whole;
    }
    List<String> items = BETWEEN_ITEMS.splitAsStream(cell).filter(item -> !item.isEmpty()).toList();
    List<String> ours =
        items.stream()
            .map(item -> words.getOrDefault(item.toLowerCase(Locale.ROOT), item))
            .toList();
    return ours.equals(items)
        ? cell
        : ours.stream().filter(item -> !item.isEmpty()).collect(Collectors.joining("; "));
  }
}
