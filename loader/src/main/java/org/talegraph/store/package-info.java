/** The store on disk: its catalogue of releases, leases on them, publishing, backup and restore. */
@NullMarked
package org.talegraph.store;

import org.jspecify.annotations.NullMarked;
