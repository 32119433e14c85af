/** A writable graph whose record is a log of N-Triples, with TDB2 as its index. */
@NullMarked
package org.talegraph.journal;

import org.jspecify.annotations.NullMarked;
