package org.talegraph.record;

import java.util.List;
import org.apache.jena.graph.Node;

/**
 * One value of a field, shared by all the records that have it.
 *
 * @param key what is written in a URL: a literal's text, or a resource's short name
 * @param names everything that it is called, the best first; never empty
 * @param terms the nodes of the graph that it stands for
 * @param within the names of what it lies in, such as its parish
 */
public record Value(String key, List<String> names, List<Node> terms, List<String> within) {
  public String label() {
    return names.getFirst();
  }
}
