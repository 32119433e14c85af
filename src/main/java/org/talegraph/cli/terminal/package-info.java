/** What the commands share: their common options, and how they speak to the terminal. */
@NullMarked
package org.talegraph.cli.terminal;

import org.jspecify.annotations.NullMarked;
