/**
 * Spreadsheets and delimited text as people save them, read into clean rows under known columns.
 */
@NullMarked
package org.talegraph.table;

import org.jspecify.annotations.NullMarked;
