/** What changed between two releases, as a route and as text for a terminal. */
@NullMarked
package org.talegraph.diff;

import org.jspecify.annotations.NullMarked;
