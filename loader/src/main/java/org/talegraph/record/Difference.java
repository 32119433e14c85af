package org.talegraph.record;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record that one release has and the other lacks or has otherwise. */
public record Difference(
    @JsonIgnore Kind kind,
    String id,
    @Nullable String iri,
    String label,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Change> changes) {

  public enum Kind {
    ADDED,
    REMOVED,
    CHANGED,
    /** Not a record, but something that records of both releases point to, such as a person. */
    RELATED
  }
}
