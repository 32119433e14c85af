package org.talegraph.classification.run;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.finding.TalegraphException;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.profile.Profile;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.store.OpenRelease;
import org.talegraph.suggestion.Recording;
import org.talegraph.suggestion.TaleCorpus;
import org.talegraph.suggestion.TaleType;
import org.talegraph.vocabulary.Skos;

/** The leased release that runs are linked to, and whose rights govern what is shown of them. */
public record Release(ReleaseInfo info, TaleCorpus corpus) {

  /** Throws "not found" for a release that has no tale types to assign. */
  public static Release of(OpenRelease release) {
    if (!release.profile().hasFeature(Profile.CLASSIFICATION)) {
      throw TalegraphException.notFound(
          "Release %s has the profile %s, which has no classification."
              .formatted(release.id(), release.profile().name()));
    }
    // The corpus keeps the graph open, so its files are looked at here.
    release.dataset();
    return new Release(
        release.info(),
        release.part(TaleCorpus.class, open -> new TaleCorpus(open.dataset(), open.profile())));
  }

  /** The IRI {@code {base}{kind}/{name}}. */
  public String iri(String kind, String name) {
    return info.base() + kind + "/" + Naming.segment(name);
  }

  /**
   * The release's concept for a code, or the one that it would mint. The concept gets its notation
   * in the graph of {@code user}, so that the code is known whatever release comes next.
   */
  public Node type(TypeCode code, Entity user) {
    Node concept =
        corpus
            .types()
            .find(code)
            .map(TaleType::node)
            .orElseGet(() -> NodeFactory.createURI(code.iri(info.base())));
    return user.at(concept).remove(Skos.NOTATION).addText(Skos.NOTATION, code.notation()).node();
  }

  public Optional<TaleType> findType(String code) {
    return TypeCode.parse(code).flatMap(corpus.types()::find);
  }

  boolean restricts(String taleId) {
    return corpus.recording(taleId).filter(Recording::restricted).isPresent();
  }
}
