/**
 * The records of a release as a profile sees them, their file in a release folder, and the diff of
 * two.
 */
@NullMarked
package org.talegraph.record;

import org.jspecify.annotations.NullMarked;
