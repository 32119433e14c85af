/** The command line: one class for each command, which calls the same methods as the routes. */
@NullMarked
package org.talegraph.cli;

import org.jspecify.annotations.NullMarked;
