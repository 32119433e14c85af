/** The SPARQL endpoint, and the limits that make it safe to leave public. */
@NullMarked
package org.talegraph.sparql;

import org.jspecify.annotations.NullMarked;
