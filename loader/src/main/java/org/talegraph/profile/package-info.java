/** A model as its Turtle file declares it: what a record is, and which fields and facets it has. */
@NullMarked
package org.talegraph.profile;

import org.jspecify.annotations.NullMarked;
