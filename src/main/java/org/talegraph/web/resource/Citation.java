package org.talegraph.web.resource;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.web.page.Layout;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page.Download;

/**
 * How to cite a resource as this release has it, and where its RDF is.
 *
 * @param work the title of the release
 * @param url where this server shows the resource as this release has it
 */
public record Citation(
    String label,
    String work,
    String releaseId,
    @Nullable String publisher,
    @Nullable String issued,
    String iri,
    String url,
    List<Download> downloads) {

  public static Citation of(Archive archive, String iri, String label) {
    ReleaseInfo info = archive.release().info();
    String url = archive.exchange().url(archive.path(iri));
    Node node = NodeFactory.createURI(iri);
    Graph frozen = archive.release().dataset().getDefaultGraph();
    // A classifier run is shown beside a release, but is no part of it.
    boolean inRelease =
        frozen.contains(node, Node.ANY, Node.ANY) || frozen.contains(Node.ANY, Node.ANY, node);
    return new Citation(
        StringUtils.stripEnd(label, "."),
        Layout.nameOf(archive.release()),
        info.id().value(),
        info.publisher(),
        info.issued(),
        iri,
        inRelease ? archive.pinned(url) : url,
        archive.isOwn(iri) ? Download.allOf(archive.address(iri)) : describe(archive, iri));
  }

  /** {@code /rdf/…} cannot name a resource outside the base, but a query can. */
  private static List<Download> describe(Archive archive, String iri) {
    String query = Queries.DESCRIBE.about(iri).toString();
    String endpoint = archive.exchange().link("/releases/" + archive.release().id() + "/sparql");
    return Download.allOf(Link.with(endpoint, "query", query));
  }
}
