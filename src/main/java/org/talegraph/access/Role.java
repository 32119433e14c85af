package org.talegraph.access;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a token allows. A curator may do all that a reviewer may. */
public enum Role {
  REVIEWER,
  CURATOR;

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
