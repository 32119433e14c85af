/**
 * Evaluates SPARQL algebra on a release's index of numbers, with the answers that ARQ gives on
 * TDB2.
 */
@NullMarked
package org.talegraph.engine;

import org.jspecify.annotations.NullMarked;
