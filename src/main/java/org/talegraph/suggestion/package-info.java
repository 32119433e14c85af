/**
 * The built-in suggester: it learns tale types from a release, ranks them for a text, shows its
 * evidence and measures itself.
 */
@NullMarked
package org.talegraph.suggestion;

import org.jspecify.annotations.NullMarked;
