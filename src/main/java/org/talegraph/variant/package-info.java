/** Finds the texts that are most like a record's, and what texts have in common. */
@NullMarked
package org.talegraph.variant;

import org.jspecify.annotations.NullMarked;
