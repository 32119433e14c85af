package org.talegraph.server;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.fuseki.build.FusekiConfig;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.server.DataAccessPoint;
import org.apache.jena.fuseki.server.Endpoint;
import org.apache.jena.fuseki.server.FusekiVocabG;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.fuseki.servlets.ActionService;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.assembler.DatasetAssemblerVocab;
import org.apache.jena.system.G;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.http.Dispatcher;
import org.talegraph.http.Protocol;
import org.talegraph.profile.Profile;
import org.talegraph.rdf.RdfReader;
import org.talegraph.vocabulary.Rdf;

/**
 * Reads the Fuseki assembler file, and puts our processors behind the endpoints that it declares.
 */
final class Services {
  private static final String FILE = Profile.ASSEMBLER;
  private static final Map<Operation, Protocol> PROTOCOLS =
      Map.of(Operation.Query, Protocol.QUERY, Operation.GSP_R, Protocol.GRAPH_STORE);

  private Services() {}

  static void declare(
      Configuration configuration, Dispatcher dispatcher, FusekiServer.Builder fuseki) {
    PROTOCOLS.forEach(
        (operation, protocol) ->
            fuseki.registerOperation(operation, new Processor(protocol, dispatcher)));
    Graph assembler = RdfReader.configured(configuration, FILE);
    // Before Fuseki builds it, since building another dataset could open or create a database.
    for (Node dataset : G.listSP(assembler, Node.ANY, FusekiVocabG.pDataset)) {
      if (!G.listSP(assembler, dataset, Rdf.TYPE)
          .equals(List.of(DatasetAssemblerVocab.tDatasetZero.asNode()))) {
        throw wrong(
            "A service always answers from the releases. Leave its dataset a ja:RDFDatasetZero.");
      }
    }
    try {
      for (DataAccessPoint service : FusekiConfig.servicesAndDatasets(assembler)) {
        check(service);
        fuseki.add(service.getName(), service.getDataService());
      }
    } catch (JenaException e) {
      throw wrong(String.valueOf(e.getMessage()));
    }
  }

  private static void check(DataAccessPoint service) {
    if (service.getName().equals("/")) {
      throw wrong("The path / is the web app's. Give the service a name.");
    }
    Set<String> names = new HashSet<>();
    for (Endpoint endpoint : service.getDataService().getEndpoints()) {
      if (!PROTOCOLS.containsKey(endpoint.getOperation())) {
        throw wrong(
            "The service %s declares the operation %s. A release never changes, so only fuseki:query and fuseki:gsp-r are allowed."
                .formatted(service.getName(), endpoint.getOperation().getName()));
      }
      // To choose between two, Fuseki would read the request's body before any limit applies.
      if (!names.add(endpoint.getName())) {
        throw wrong(
            "Two endpoints of the service %s share a path. Give each a fuseki:name."
                .formatted(service.getName()));
      }
    }
  }

  private static TalegraphException wrong(String cause) {
    return TalegraphException.invalid(FILE + ": " + cause);
  }

  /** Takes the place of Fuseki's own, which knows neither our limits nor our releases. */
  private static final class Processor extends ActionService {
    private final Protocol protocol;
    private final Dispatcher dispatcher;

    Processor(Protocol protocol, Dispatcher dispatcher) {
      this.protocol = protocol;
      this.dispatcher = dispatcher;
    }

    /** For every method, so that a wrong one gets our own answer. */
    @Override
    public void process(HttpAction action) {
      executeLifecycle(action);
    }

    @Override
    public void validate(HttpAction action) {}

    @Override
    public void execute(HttpAction action) {
      try {
        dispatcher.service(protocol, action.getRequest(), action.getResponse());
      } catch (IOException e) {
        throw new RuntimeIOException(e);
      }
    }
  }
}
