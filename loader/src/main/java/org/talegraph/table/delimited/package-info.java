/** Reads CSV and TSV files as lines of text. */
@NullMarked
package org.talegraph.table.delimited;

import org.jspecify.annotations.NullMarked;
