package org.talegraph.dump;

import java.io.InputStream;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.talegraph.rdf.RdfSafety;

/** Reads back N-Triples that Talegraph wrote, with every term as it was, blank nodes too. */
public final class NTriples {
  private NTriples() {}

  /** Throws {@link org.apache.jena.riot.RiotException} for text that is not N-Triples. */
  public static void read(InputStream in, Consumer<Triple> reader) {
    RdfSafety.install();
    RDFParser.source(in)
        .forceLang(Lang.NTRIPLES)
        .checking(false)
        .labelToNode(LabelToNode.createUseLabelEncoded())
        .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
        .parse(
            new StreamRDFBase() {
              @Override
              public void triple(Triple triple) {
                reader.accept(triple);
              }
            });
  }
}
