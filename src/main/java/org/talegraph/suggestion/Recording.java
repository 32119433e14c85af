package org.talegraph.suggestion;

import java.util.List;
import org.apache.jena.graph.Node;
import org.talegraph.folktale.types.TypeCode;

/**
 * A recording of a release.
 *
 * @param types the ATU types that the archive gives it
 * @param restricted whether its text may not be shown
 */
public record Recording(Node node, String id, List<TypeCode> types, boolean restricted) {}
