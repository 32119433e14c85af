package org.talegraph.engine.row;

import org.apache.jena.sparql.function.FunctionEnv;
import org.talegraph.triples.TripleIndex;

/** What all the parts of one running query share. */
public record Execution(TripleIndex index, RowTerms terms, Meter meter, FunctionEnv env) {}
