/** Proposes a mapping for an archive's own files, from their headers and their cells. */
@NullMarked
package org.talegraph.proposal;

import org.jspecify.annotations.NullMarked;
