/** A text as words, and as a vector of weighted terms. */
@NullMarked
package org.talegraph.suggestion.text;

import org.jspecify.annotations.NullMarked;
