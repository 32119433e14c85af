/** Reads the records of XML and JSON files as lines of text, by their paths. */
@NullMarked
package org.talegraph.table.document;

import org.jspecify.annotations.NullMarked;
