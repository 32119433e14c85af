package org.talegraph.cli.terminal;

/** The values of {@code --format} for a result that people or programs read. */
public enum TextOrJson {
  TEXT,
  JSON
}
