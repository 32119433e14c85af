/** The parts of the benchmark: what each asks, what it checks and the target that it is held to. */
@NullMarked
package org.talegraph.benchmark.trial;

import org.jspecify.annotations.NullMarked;
