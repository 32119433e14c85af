package org.talegraph.draft;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the page sends back.
 *
 * @param columns our name for each column, by its key; empty to leave it out
 * @param id the header of the id; empty for the number of the row
 */
public record Form(
    @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.SKIP) Map<String, String> details,
    @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.SKIP) Map<String, String> columns,
    @Nullable String id,
    @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.SKIP) Map<String, String> words) {}
