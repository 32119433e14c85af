/** One release as files: checking it, then writing its database, index, dumps and description. */
@NullMarked
package org.talegraph.release;

import org.jspecify.annotations.NullMarked;
