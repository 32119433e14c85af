/**
 * Runs a stranger's SPARQL within limits on time, memory and size, and closes ARQ's ways out to the
 * network and to arbitrary classes. It knows neither HTTP nor releases.
 */
@NullMarked
package org.talegraph.guard;

import org.jspecify.annotations.NullMarked;
