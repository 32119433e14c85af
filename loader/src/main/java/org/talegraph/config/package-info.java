/** The packed configuration folders, and a user's own files laid over them. */
@NullMarked
package org.talegraph.config;

import org.jspecify.annotations.NullMarked;
