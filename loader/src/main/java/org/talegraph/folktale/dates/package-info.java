/** Dates and spans of years, as cataloguers write them. */
@NullMarked
package org.talegraph.folktale.dates;

import org.jspecify.annotations.NullMarked;
