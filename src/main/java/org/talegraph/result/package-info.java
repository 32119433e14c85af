/**
 * The formats in which a query's result is written, and the spool that holds it until it is whole.
 */
@NullMarked
package org.talegraph.result;

import org.jspecify.annotations.NullMarked;
