package org.talegraph.index;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record as the index holds it.
 *
 * @param iri null for a blank node
 * @param fields the values of each field asked for, in the profile's order; a list may be empty
 */
public record Hit(
    @Nullable String iri,
    String id,
    String label,
    Map<String, List<FieldValue>> fields,
    List<Snippet> snippets) {}
