/**
 * Saved queries: each {@code .rq} file of a profile, written as for grlc, becomes an API whose
 * parameters are bound as RDF terms.
 */
@NullMarked
package org.talegraph.query;

import org.jspecify.annotations.NullMarked;
