/** The order of terms, in which a year or a month stands for its first day. */
@NullMarked
package org.talegraph.order;

import org.jspecify.annotations.NullMarked;
