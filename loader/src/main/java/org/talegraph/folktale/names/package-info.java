/** Names as the index writes them, before any protection. */
@NullMarked
package org.talegraph.folktale.names;

import org.jspecify.annotations.NullMarked;
