/** Runs as reviewers see them, and their decisions. */
@NullMarked
package org.talegraph.classification.review;

import org.jspecify.annotations.NullMarked;
