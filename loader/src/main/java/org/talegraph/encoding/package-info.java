/** Tells the character encoding of a text file from its bytes, or says why it cannot be told. */
@NullMarked
package org.talegraph.encoding;

import org.jspecify.annotations.NullMarked;
