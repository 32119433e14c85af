/** The public face of the releases: the list, one release's description and its dumps. */
@NullMarked
package org.talegraph.catalog;

import org.jspecify.annotations.NullMarked;
