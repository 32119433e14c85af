/** Tale types, their indexes, and the mappings between them. */
@NullMarked
package org.talegraph.folktale.types;

import org.jspecify.annotations.NullMarked;
