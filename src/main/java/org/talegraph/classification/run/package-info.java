/** One classifier run in a graph: its parts, its decision and its links to a release. */
@NullMarked
package org.talegraph.classification.run;

import org.jspecify.annotations.NullMarked;
