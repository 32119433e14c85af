package org.talegraph.http;

/** Who may call a route. */
public enum Access {
  ANYONE,
  /** A reviewer or a curator. */
  REVIEWER,
  CURATOR
}
