/** The benchmark's command line. It measures Talegraph from outside, as a process and over HTTP. */
@NullMarked
package org.talegraph.benchmark;

import org.jspecify.annotations.NullMarked;
