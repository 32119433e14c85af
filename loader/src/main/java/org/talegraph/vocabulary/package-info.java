/** The RDF terms that Java code names, one class for each namespace. */
@NullMarked
package org.talegraph.vocabulary;

import org.jspecify.annotations.NullMarked;
