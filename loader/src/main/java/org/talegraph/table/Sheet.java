package org.talegraph.table;

import java.util.BitSet;
import java.util.Iterator;

/**
 * The lines of a delimited file, of a workbook's sheet or of a document's records.
 *
 * @param file as {@link Table#file()}
 * @param hiddenColumns the positions of the columns that a spreadsheet does not show
 */
public record Sheet(String file, Form form, Iterator<Line> lines, BitSet hiddenColumns) {
  /** Where the lines come from. */
  public enum Form {
    DELIMITED,
    WORKBOOK,
    DOCUMENT
  }
}
