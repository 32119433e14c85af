/** A group of patterns as steps that rows flow through, and the choice of their order. */
@NullMarked
package org.talegraph.engine.plan;

import org.jspecify.annotations.NullMarked;
