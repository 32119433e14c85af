package org.talegraph.access;

/** The holder of a valid token. */
public record Caller(String name, Role role) {
  public boolean isCurator() {
    return role == Role.CURATOR;
  }
}
