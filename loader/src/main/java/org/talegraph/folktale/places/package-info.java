/** Where recordings were made. */
@NullMarked
package org.talegraph.folktale.places;

import org.jspecify.annotations.NullMarked;
