/** The search index of a release: Lucene for text and stored fields, and int arrays for facets. */
@NullMarked
package org.talegraph.index;

import org.jspecify.annotations.NullMarked;
