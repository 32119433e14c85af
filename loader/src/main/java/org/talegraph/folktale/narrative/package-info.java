/** What happens in a tale: its motifs, and its passages by Propp's functions and roles. */
@NullMarked
package org.talegraph.folktale.narrative;

import org.jspecify.annotations.NullMarked;
