/** The routes /search and /profile: text and facets over the index of a release. */
@NullMarked
package org.talegraph.search;

import org.jspecify.annotations.NullMarked;
