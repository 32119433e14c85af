package org.talegraph.folktale.types;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.vocabulary.Skos;

/**
 * An index of tale types: a file of {@code knowledge/type-indexes}, or a release's own. The same
 * number can mean different tales in different indexes.
 *
 * @param iri that of its {@code skos:ConceptScheme}; without one, it lies under the release's base
 * @param prefixes what cataloguers write for it, beside its abbreviation
 * @param numbered whether a code is only a number, letters and stars; others allow {@code B 21.3}
 */
record TypeScheme(
    String abbreviation,
    @Nullable String title,
    @Nullable String iri,
    List<String> prefixes,
    boolean numbered) {
  static TypeScheme local(String abbreviation, String title) {
    return new TypeScheme(abbreviation, title.isEmpty() ? null : title, null, List.of(), false);
  }

  /** Adds the scheme to the graph, and returns it. */
  Node describe(Corpus corpus) {
    Node node =
        iri == null ? corpus.resource("typeIndex", abbreviation) : NodeFactory.createURI(iri);
    corpus.addTypes(node, Skos.CONCEPT_SCHEME);
    corpus.addText(
        node, Skos.PREF_LABEL, title == null ? abbreviation : title, iri == null ? "" : "en");
    return node;
  }
}
