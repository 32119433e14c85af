/** Makes runs of what classifiers send, and of the answers of the built-in suggester. */
@NullMarked
package org.talegraph.classification.intake;

import org.jspecify.annotations.NullMarked;
