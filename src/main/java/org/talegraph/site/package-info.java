/** What makes the site the archive's own: its name and texts, and the languages that it speaks. */
@NullMarked
package org.talegraph.site;

import org.jspecify.annotations.NullMarked;
