/** The words of the search index: how they are folded, stemmed, stored and asked for. */
@NullMarked
package org.talegraph.index.text;

import org.jspecify.annotations.NullMarked;
