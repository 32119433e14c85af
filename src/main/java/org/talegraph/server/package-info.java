/** Puts the features together and runs them in an embedded Fuseki. */
@NullMarked
package org.talegraph.server;

import org.jspecify.annotations.NullMarked;
