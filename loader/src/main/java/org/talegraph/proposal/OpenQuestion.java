package org.talegraph.proposal;

/**
 * Something that the curator must decide.
 *
 * @param lines the YAML that goes below it, or empty
 */
record OpenQuestion(String text, String lines) {}
