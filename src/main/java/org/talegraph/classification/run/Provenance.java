package org.talegraph.classification.run;

import static org.talegraph.classification.run.Classifier.DATASET_SNAPSHOT;
import static org.talegraph.classification.run.Classifier.INPUT_TEXT;
import static org.talegraph.classification.run.Classifier.INPUT_TEXT_SNAPSHOT;
import static org.talegraph.classification.run.Classifier.SOURCE_VERSION;

import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;

/** Adds the inputs that a run used. */
public final class Provenance {
  private Provenance() {}

  public static Entity datasetSnapshot(Entity activity, String version, Release release) {
    Entity dataset =
        activity
            .at(release.iri("datasetSnapshot", version))
            .a(DATASET_SNAPSHOT, Prov.ENTITY)
            .addText(Dcterms.IDENTIFIER, version);
    activity.addText(SOURCE_VERSION, version).add(Prov.USED, dataset.node());
    return dataset;
  }

  /** The run's own snapshot of the lasting text {@code textIri}. */
  public static Entity textSnapshot(Entity activity, String textIri, String taleId) {
    Entity text =
        activity.at(textIri).a(INPUT_TEXT, Prov.ENTITY).addText(Dcterms.IDENTIFIER, taleId);
    Entity snapshot =
        activity
            .below("snapshot")
            .a(INPUT_TEXT_SNAPSHOT, Prov.ENTITY)
            .add(Prov.WAS_DERIVED_FROM, text.node());
    activity.add(Prov.USED, snapshot.node());
    return snapshot;
  }
}
