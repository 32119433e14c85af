/**
 * A graph in one fixed order, written as N-Triples, Turtle or JSON-LD with the same bytes every
 * time.
 */
@NullMarked
package org.talegraph.dump;

import org.jspecify.annotations.NullMarked;
