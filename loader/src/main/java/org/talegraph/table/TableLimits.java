package org.talegraph.table;

/**
 * How large a table may be.
 *
 * @param unzippedSize the bytes of all the parts of a workbook
 */
public record TableLimits(int rows, int cellLength, long unzippedSize) {

  /** How much of a cell is worth reading: escapes and marks make it longer than its clean text. */
  public int rawCellLength() {
    return (int) Math.min(Integer.MAX_VALUE, 10L * cellLength);
  }
}
