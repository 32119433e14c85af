/** The one way in which Talegraph reads and writes JSON. */
@NullMarked
package org.talegraph.json;

import org.jspecify.annotations.NullMarked;
