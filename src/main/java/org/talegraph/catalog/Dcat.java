package org.talegraph.catalog;

import static org.apache.jena.datatypes.xsd.XSDDatatype.XSDdateTime;
import static org.apache.jena.datatypes.xsd.XSDDatatype.XSDhexBinary;
import static org.apache.jena.datatypes.xsd.XSDDatatype.XSDnonNegativeInteger;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.sparql.vocabulary.FOAF;
import org.apache.jena.vocabulary.DCAT;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.XSD;
import org.jspecify.annotations.Nullable;
import org.talegraph.dump.DumpFormat;
import org.talegraph.mapping.DatasetDescription;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Catalog;

/**
 * Describes releases in DCAT. It is made for each request, because the links name the address at
 * which the client reached this server, which an immutable release cannot know.
 */
final class Dcat {
  private static final String SPDX = "http://spdx.org/rdf/terms#";
  private static final String MEDIA_TYPES = "https://www.iana.org/assignments/media-types/";
  private static final String SPARQL_PROTOCOL = "https://www.w3.org/TR/sparql11-protocol/";

  static final Map<String, String> PREFIXES =
      Map.of(
          "dcat",
          DCAT.NS,
          "dcterms",
          DCTerms.NS,
          "foaf",
          FOAF.NS,
          "owl",
          OWL2.NS,
          "spdx",
          SPDX,
          "xsd",
          XSD.NS);

  private final Model model = ModelFactory.createDefaultModel();
  private final UnaryOperator<String> urls;

  private final Descriptions descriptions;
  private final Catalog releases;

  Dcat(UnaryOperator<String> urls, Descriptions descriptions, Catalog releases) {
    this.urls = urls;
    this.descriptions = descriptions;
    this.releases = releases;
  }

  Graph catalog(ReleaseEntry.Shelf shelf) {
    Resource catalog =
        model
            .createResource(urls.apply("/releases"), DCAT.Catalog)
            .addProperty(DCTerms.title, "Releases", "en")
            .addProperty(FOAF.homepage, model.createResource(urls.apply("/")));
    for (ReleaseEntry entry : shelf.releases()) {
      if (entry.info() != null) {
        catalog.addProperty(DCAT.dataset, describe(entry, entry.info()));
      }
    }
    return model.getGraph();
  }

  Graph dataset(ReleaseEntry entry, ReleaseInfo info) {
    describe(entry, info);
    return model.getGraph();
  }

  private Resource describe(ReleaseEntry entry, ReleaseInfo info) {
    String url = urls.apply(entry.path());
    Resource dataset =
        model
            .createResource(url, DCAT.Dataset)
            .addProperty(DCTerms.identifier, entry.id().value())
            .addProperty(DCTerms.title, info.title() == null ? entry.id().value() : info.title())
            .addProperty(
                DCAT.landingPage,
                model.createResource(urls.apply(ReleaseEntry.pageOf(entry.id()))));
    // An IRI that came with the files may name every release alike.
    String own = DatasetDescription.iriOf(info.base(), info.id());
    descriptions
        .of(info)
        .ifPresent(
            found ->
                dataset.addProperty(
                    found.hasURI(own) ? OWL2.sameAs : DCTerms.relation, model.asRDFNode(found)));
    addDates(dataset, info.issued(), entry.published());
    addVersions(dataset, entry.id());
    if (info.description() != null) {
      dataset.addProperty(DCTerms.description, info.description());
    }
    addLicence(dataset, info);
    addAgent(dataset, DCTerms.creator, info.creator());
    addAgent(dataset, DCTerms.publisher, info.publisher());
    Resource service =
        model
            .createResource(url + "#sparql", DCAT.DataService)
            .addProperty(DCAT.endpointURL, model.createResource(url + "/sparql"))
            .addProperty(DCTerms.conformsTo, model.createResource(SPARQL_PROTOCOL))
            .addProperty(DCAT.servesDataset, dataset);
    for (DumpFormat format : DumpFormat.values()) {
      Resource distribution =
          distribution(url, format, info.dump(format)).addProperty(DCAT.accessService, service);
      addLicence(distribution, info);
      dataset.addProperty(DCAT.distribution, distribution);
    }
    return dataset;
  }

  /** The curator's date counts. Without one, a release is issued when it is published. */
  private void addDates(Resource dataset, @Nullable String issued, @Nullable String published) {
    if (issued != null) {
      dataset.addProperty(DCTerms.issued, model.asRDFNode(DatasetDescription.date(issued)));
    }
    if (published != null) {
      dataset.addProperty(
          issued == null ? DCTerms.issued : DCTerms.available, published, XSDdateTime);
    }
  }

  /** Only public releases are linked to. */
  private void addVersions(Resource dataset, ReleaseId id) {
    Resource archive = model.createResource(urls.apply("/releases#archive"));
    dataset.addProperty(term("version"), id.value()).addProperty(term("isVersionOf"), archive);
    archive.addProperty(term("hasVersion"), dataset);
    if (id.equals(releases.current())) {
      archive.addProperty(term("hasCurrentVersion"), dataset);
    }
    releases
        .publishedBefore(id)
        .ifPresent(
            previous ->
                dataset.addProperty(
                    term("previousVersion"),
                    model.createResource(urls.apply("/releases/" + previous))));
  }

  private void addLicence(Resource licensed, ReleaseInfo info) {
    if (info.license() != null) {
      licensed.addProperty(
          DCTerms.license, model.asRDFNode(DatasetDescription.addressOrText(info.license())));
    }
  }

  private Property term(String name) {
    return model.createProperty(DCAT.NS, name);
  }

  private Resource distribution(String releaseUrl, DumpFormat format, ReleaseInfo.Dump dump) {
    Resource download = model.createResource(releaseUrl + "/dump." + dump.format());
    Resource checksum =
        model
            .createResource(
                releaseUrl + "#sha256-" + dump.format(), model.createResource(SPDX + "Checksum"))
            .addProperty(
                model.createProperty(SPDX, "algorithm"),
                model.createResource(SPDX + "checksumAlgorithm_sha256"))
            .addProperty(model.createProperty(SPDX, "checksumValue"), dump.sha256(), XSDhexBinary);
    return model
        .createResource(releaseUrl + "#" + dump.format(), DCAT.Distribution)
        .addProperty(DCAT.accessURL, download)
        .addProperty(DCAT.downloadURL, download)
        .addProperty(DCAT.mediaType, model.createResource(MEDIA_TYPES + format.mediaType()))
        .addProperty(DCAT.byteSize, String.valueOf(dump.bytes()), XSDnonNegativeInteger)
        .addProperty(model.createProperty(SPDX, "checksum"), checksum);
  }

  private void addAgent(Resource dataset, Property role, @Nullable String name) {
    if (name != null) {
      dataset.addProperty(
          role,
          model
              .createResource(dataset.getURI() + "#" + role.getLocalName(), FOAF.Agent)
              .addProperty(FOAF.name, name));
    }
  }
}
