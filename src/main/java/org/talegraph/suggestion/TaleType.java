package org.talegraph.suggestion;

import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.types.TypeCode;

/** An ATU type of a release. The title does not repeat the code. */
public record TaleType(
    TypeCode code, Node node, @Nullable String title, @Nullable String definition) {}
