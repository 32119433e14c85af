package org.talegraph.finding;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How much a finding matters, gravest first. Only an error refuses a release. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  /** The name as reports print it. */
  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
