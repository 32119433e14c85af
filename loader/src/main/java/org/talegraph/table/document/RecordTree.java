package org.talegraph.table.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.talegraph.table.Line;
import org.talegraph.table.Sheet;

/** An XML or JSON file, in memory. */
public interface RecordTree {
  /** Deeper nesting refuses the file. */
  int MOST_LEVELS = 100;

  /** One record. */
  interface Item {
    /** The clean texts at a path from the record. A path that cannot be read has none. */
    List<String> valuesAt(String path);

    /** The paths of what lies directly in the record. */
    Collection<String> children();

    /** The paths of all its texts. */
    Collection<String> leaves();
  }

  /** The records at a path from the top of the file. */
  List<Item> recordsAt(String path);

  /** The path at which the file seems to hold its records. */
  String likelyRecords();

  /**
   * The records as a sheet, with a header of the {@code paths} at which any of them has a value.
   *
   * @param unread further names for the header, whose values are not wanted
   */
  static Sheet sheet(
      String file, List<Item> records, Collection<String> paths, Collection<String> unread) {
    List<String> header = new ArrayList<>();
    List<List<String>> rows =
        records.stream().<List<String>>map(record -> new ArrayList<>()).toList();
    for (String path : paths) {
      List<String> cells = records.stream().map(record -> cell(record.valuesAt(path))).toList();
      if (!cells.stream().allMatch(String::isEmpty)) {
        header.add(path);
        IntStream.range(0, rows.size()).forEach(i -> rows.get(i).add(cells.get(i)));
      }
    }
    header.addAll(unread);
    Iterator<Line> lines =
        IntStream.rangeClosed(0, rows.size())
            .mapToObj(
                number -> new Line(number, number == 0 ? header : rows.get(number - 1), List.of()))
            .iterator();
    return new Sheet(file, Sheet.Form.DOCUMENT, lines, new BitSet());
  }

  /** Empty values keep their places, by which a template pairs the values of two paths. */
  private static String cell(List<String> values) {
    return values.stream().allMatch(String::isEmpty)
        ? ""
        : String.join(Line.BETWEEN_VALUES, values);
  }
}
