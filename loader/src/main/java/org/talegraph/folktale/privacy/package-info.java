/** The gate between the index and the graph: rights, pseudonyms and redaction. */
@NullMarked
package org.talegraph.folktale.privacy;

import org.jspecify.annotations.NullMarked;
