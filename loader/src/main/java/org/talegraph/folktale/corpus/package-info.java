/** The graph that is being built, the tables that feed it, and ways to read their cells. */
@NullMarked
package org.talegraph.folktale.corpus;

import org.jspecify.annotations.NullMarked;
