/** Downloads that a spreadsheet program opens correctly, and in which no cell runs as a formula. */
@NullMarked
package org.talegraph.spreadsheet;

import org.jspecify.annotations.NullMarked;
