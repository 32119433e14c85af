/**
 * Expressions over columns, and the steps that filter and bind by them. ARQ does the evaluating,
 * once for each distinct value.
 */
@NullMarked
package org.talegraph.engine.expression;

import org.jspecify.annotations.NullMarked;
