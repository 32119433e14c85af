/** The way from the files of a release to its graph and its id, as its profile directs. */
@NullMarked
package org.talegraph.mapping;

import org.jspecify.annotations.NullMarked;
