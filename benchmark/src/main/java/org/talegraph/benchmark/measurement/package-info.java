/**
 * Timing, comparing answers and printing the table. Nothing here knows which server it measures.
 */
@NullMarked
package org.talegraph.benchmark.measurement;

import org.jspecify.annotations.NullMarked;
