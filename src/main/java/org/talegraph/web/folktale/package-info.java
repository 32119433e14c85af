/**
 * The pages that know the folktale model: a recording, and the tree of ATU types. They are served
 * only where the profile has the classification feature.
 */
@NullMarked
package org.talegraph.web.folktale;

import org.jspecify.annotations.NullMarked;
