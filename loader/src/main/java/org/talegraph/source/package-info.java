/** A release as the curator hands it in: its files, its manifest and the limits on them. */
@NullMarked
package org.talegraph.source;

import org.jspecify.annotations.NullMarked;
