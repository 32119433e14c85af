package org.talegraph.web.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.syntax.syntaxtransform.QueryTransformOps;
import org.talegraph.web.page.PackedText;

/**
 * The queries of the generic page. TDB2 counts and skips rows without reading their terms, which
 * walking the graph cannot do; that keeps a resource with 100,000 references quick.
 */
enum Queries {
  DESCRIBE("describe.rq"),
  PROPERTIES_FROM("properties-from.rq"),
  PROPERTIES_TO("properties-to.rq"),
  VALUES("values.rq"),
  REFERRERS("referrers.rq");

  private static final Var RESOURCE = Var.alloc("resource");
  private static final Var PROPERTY = Var.alloc("property");

  @SuppressWarnings("ImmutableEnumChecker") // Only copies are changed.
  private final Query query;

  Queries(String file) {
    query = QueryFactory.create(PackedText.read("queries/" + file));
  }

  Query about(String iri) {
    return about(NodeFactory.createURI(iri));
  }

  Query about(Node resource) {
    return QueryTransformOps.replaceVars(query, Map.of(RESOURCE, resource));
  }

  Query about(Node resource, Node property, long offset, int limit) {
    Query page =
        QueryTransformOps.replaceVars(query, Map.of(RESOURCE, resource, PROPERTY, property));
    page.setOffset(offset);
    page.setLimit(limit);
    return page;
  }

  static List<Binding> rows(Archive archive, Query query) {
    List<Binding> rows = new ArrayList<>();
    try (QueryExec execution = QueryExec.dataset(archive.dataset()).query(query).build()) {
      execution.select().forEachRemaining(row -> rows.add(BindingFactory.copy(row)));
    }
    return rows;
  }
}
