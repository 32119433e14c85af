/**
 * The steps that join rows: with triples, paths and tables, optionally, or with each branch of a
 * union.
 */
@NullMarked
package org.talegraph.engine.join;

import org.jspecify.annotations.NullMarked;
