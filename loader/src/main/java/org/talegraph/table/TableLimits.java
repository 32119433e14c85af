package org.talegraph.table;

/**
 * How large a table may be.
 *
 * @param unzippedSize the bytes of all the parts of a workbook
 */
public record TableLimits(int rows, int cellLength, long unzippedSize) {}
