/**
 * The three servers as child processes on loopback, and the work folder that holds their stores.
 */
@NullMarked
package org.talegraph.benchmark.engine;

import org.jspecify.annotations.NullMarked;
