package org.talegraph.cli;

/** The values of {@code --format} for a result that people or programs read. */
enum TextOrJson {
  TEXT,
  JSON
}
