/** An invented folktale archive of any size, the same for the same seed. */
@NullMarked
package org.talegraph.benchmark.archive;

import org.jspecify.annotations.NullMarked;
