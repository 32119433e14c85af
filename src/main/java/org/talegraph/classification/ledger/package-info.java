/** The writable store of runs and reviews. */
@NullMarked
package org.talegraph.classification.ledger;

import org.jspecify.annotations.NullMarked;
