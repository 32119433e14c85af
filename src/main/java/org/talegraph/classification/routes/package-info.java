/** The HTTP routes of classification. */
@NullMarked
package org.talegraph.classification.routes;

import org.jspecify.annotations.NullMarked;
