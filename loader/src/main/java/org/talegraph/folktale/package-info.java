/**
 * Maps a folktale archive's tables and transcripts to the corpus model, and protects its people.
 */
@NullMarked
package org.talegraph.folktale;

import org.jspecify.annotations.NullMarked;
