/** File operations that survive a crash: atomic replacement, syncing and removal. */
@NullMarked
package org.talegraph.disk;

import org.jspecify.annotations.NullMarked;
