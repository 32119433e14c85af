/** The functions that a query may call, in forms that keep to its limits. */
@NullMarked
package org.talegraph.guard.function;

import org.jspecify.annotations.NullMarked;
