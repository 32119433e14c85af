/** What is done with all the rows of a query together: grouping, sorting, DISTINCT and LIMIT. */
@NullMarked
package org.talegraph.engine.modifier;

import org.jspecify.annotations.NullMarked;
