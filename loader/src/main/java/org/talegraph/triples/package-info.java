/**
 * The file that the query engine reads: a release's terms as numbers, and its triples in four
 * orders.
 */
@NullMarked
package org.talegraph.triples;

import org.jspecify.annotations.NullMarked;
