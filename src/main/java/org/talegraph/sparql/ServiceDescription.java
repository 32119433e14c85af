package org.talegraph.sparql;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecBuilder;
import org.apache.jena.sparql.util.NodeFactoryExtra;
import org.talegraph.config.Packed;
import org.talegraph.http.Exchange;
import org.talegraph.store.OpenRelease;

/** What an endpoint says of itself, as SPARQL 1.1 Service Description has it. */
final class ServiceDescription {
  private static final String TEMPLATE = "org/talegraph/sparql/service-description.rq";

  private ServiceDescription() {}

  static Graph of(Exchange exchange, OpenRelease release, Optional<SideGraph> side)
      throws IOException {
    String endpoint = exchange.url(exchange.request().getRequestURI());
    String frozen = exchange.url("/releases/" + release.id());
    QueryExecBuilder description =
        QueryExec.dataset(DatasetGraphFactory.empty())
            .query(Files.readString(Packed.path(TEMPLATE).orElseThrow()))
            .substitution("endpoint", NodeFactory.createURI(endpoint))
            .substitution("release", NodeFactory.createURI(frozen))
            .substitution("dump", NodeFactory.createURI(frozen + "/dump.nt"))
            .substitution("id", NodeFactory.createLiteralString(release.id().value()))
            .substitution("base", NodeFactory.createLiteralString(release.info().base()))
            .substitution("triples", NodeFactoryExtra.intToNode(release.info().triples()));
    side.ifPresent(graph -> description.substitution("sideName", graph.name()));
    return description.construct();
  }
}
