/**
 * Rows as columns of numbers, the terms that the numbers stand for, and the tables that hold them.
 */
@NullMarked
package org.talegraph.engine.row;

import org.jspecify.annotations.NullMarked;
