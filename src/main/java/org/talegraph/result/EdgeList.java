package org.talegraph.result;

import java.util.Optional;

/** The columns that make a table a network. Every other column describes the edge. */
public record EdgeList(
    String source,
    String target,
    Optional<String> sourceLabel,
    Optional<String> targetLabel,
    boolean directed) {

  boolean describesNode(String column) {
    return column.equals(source)
        || column.equals(target)
        || sourceLabel.filter(column::equals).isPresent()
        || targetLabel.filter(column::equals).isPresent();
  }
}
