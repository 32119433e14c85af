package org.talegraph.record;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;

/**
 * One field of one record, before and after.
 *
 * @param field the name of a field, or the property of a statement that no field shows
 * @param oldValues the keys that {@code /search} takes, or the objects of the statement
 * @param oldLabels the same values as a person would read them, in the same order
 */
@JsonPropertyOrder({"field", "label", "old", "new", "oldLabels", "newLabels"})
public record Change(
    String field,
    String label,
    @JsonProperty("old") List<String> oldValues,
    @JsonProperty("new") List<String> newValues,
    List<String> oldLabels,
    List<String> newLabels) {}
