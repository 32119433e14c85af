package org.talegraph.index;

import org.jspecify.annotations.Nullable;

/**
 * A value of a record's field.
 *
 * @param value what selects it in a facet; for plain text, the text
 * @param iri present if the value is a resource
 */
public record FieldValue(String value, String label, @Nullable String iri) {}
