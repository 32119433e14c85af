package org.talegraph.engine.expression;

/**
 * Marks a function that binds a variable for its arguments, so that none of their parts can be
 * evaluated apart from it.
 */
public interface BindsVariable {}
