/** Finds protected names in text, in whatever form they are written, and replaces them. */
@NullMarked
package org.talegraph.folktale.redaction;

import org.jspecify.annotations.NullMarked;
