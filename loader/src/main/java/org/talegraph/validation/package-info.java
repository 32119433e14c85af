/** Judges a graph by its profile's SHACL shapes, and measures how complete it is. */
@NullMarked
package org.talegraph.validation;

import org.jspecify.annotations.NullMarked;
