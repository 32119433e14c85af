/** Reads RDF and runs SPARQL rules, offline and with the same result every time. */
@NullMarked
package org.talegraph.rdf;

import org.jspecify.annotations.NullMarked;
