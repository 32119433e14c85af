package org.talegraph.guard;

import java.util.Optional;
import org.apache.jena.sparql.core.DatasetGraph;
import org.talegraph.triples.TripleIndex;

/**
 * What a query is put to.
 *
 * @param index the default graph once more, as the engine reads it. Without it, ARQ does all the
 *     work
 */
public record Target(DatasetGraph dataset, Optional<TripleIndex> index, MagicPredicates magic) {}
