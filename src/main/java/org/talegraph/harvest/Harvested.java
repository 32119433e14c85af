package org.talegraph.harvest;

import java.util.List;
import org.apache.jena.graph.Graph;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Hit;
import org.talegraph.store.OpenRelease;

/** A record that is being harvested. Use it within a read transaction of its release. */
record Harvested(OpenRelease release, Hit hit, String page) {
  Graph graph() {
    return release.dataset().getDefaultGraph();
  }

  List<String> labels(String field) {
    return hit.values(field).stream().map(FieldValue::label).toList();
  }

  List<String> keys(String field) {
    return hit.values(field).stream().map(FieldValue::value).toList();
  }
}
