package org.talegraph.catalog;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.sparql.vocabulary.FOAF;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.VOID;
import org.apache.jena.vocabulary.XSD;
import org.talegraph.dump.DumpFormat;
import org.talegraph.index.RecordIndex;
import org.talegraph.mapping.DatasetDescription;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.search.Indexes;
import org.talegraph.store.OpenRelease;

/** Describes the current release in VoID. */
final class VoidDescription {
  static final String PATH = "/.well-known/void";
  static final Map<String, String> PREFIXES =
      Map.of("dcterms", DCTerms.NS, "foaf", FOAF.NS, "void", VOID.NS, "xsd", XSD.NS);

  private VoidDescription() {}

  static Graph of(OpenRelease release, UnaryOperator<String> urls) {
    ReleaseInfo info = release.info();
    Model model = ModelFactory.createDefaultModel();
    String url = urls.apply("/releases/" + info.id());
    Resource dataset =
        model
            .createResource(url, VOID.Dataset)
            .addProperty(DCTerms.title, Objects.requireNonNullElse(info.title(), info.id().value()))
            .addProperty(
                FOAF.page, model.createResource(urls.apply(ReleaseEntry.pageOf(info.id()))))
            .addProperty(VOID.sparqlEndpoint, model.createResource(urls.apply("/sparql")))
            .addProperty(VOID.sparqlEndpoint, model.createResource(url + "/sparql"))
            .addProperty(VOID.uriSpace, info.base())
            .addProperty(VOID.triples, String.valueOf(info.triples()), XSDDatatype.XSDinteger);
    for (DumpFormat format : DumpFormat.values()) {
      dataset.addProperty(VOID.dataDump, model.createResource(url + "/dump." + format.extension()));
    }
    if (info.description() != null) {
      dataset.addProperty(DCTerms.description, info.description());
    }
    if (info.license() != null) {
      dataset.addProperty(
          DCTerms.license, model.asRDFNode(DatasetDescription.addressOrText(info.license())));
    }
    if (info.issued() != null) {
      dataset.addProperty(DCTerms.issued, model.asRDFNode(DatasetDescription.date(info.issued())));
    }
    RecordIndex index = Indexes.of(release);
    if (index.size() > 0) {
      Optional.ofNullable(index.byNumber(List.of()).apply(0).iri())
          .ifPresent(iri -> dataset.addProperty(VOID.exampleResource, model.createResource(iri)));
    }
    model
        .createResource(urls.apply(PATH), VOID.DatasetDescription)
        .addProperty(FOAF.primaryTopic, dataset);
    return model.getGraph();
  }
}
