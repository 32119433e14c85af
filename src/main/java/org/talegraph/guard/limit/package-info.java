/** The limits on a query's time and memory, and what watches them. */
@NullMarked
package org.talegraph.guard.limit;

import org.jspecify.annotations.NullMarked;
