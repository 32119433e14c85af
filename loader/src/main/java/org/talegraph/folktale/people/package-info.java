/** Narrators and collectors as the public may see them. */
@NullMarked
package org.talegraph.folktale.people;

import org.jspecify.annotations.NullMarked;
