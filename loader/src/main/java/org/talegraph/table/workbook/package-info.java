/** Reads the sheets of spreadsheet programs as lines of text. */
@NullMarked
package org.talegraph.table.workbook;

import org.jspecify.annotations.NullMarked;
