package org.talegraph.search;

import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.RecordIndex;
import org.talegraph.profile.Field;
import org.talegraph.profile.Field.Use;
import org.talegraph.profile.Profile;
import org.talegraph.store.OpenRelease;

/**
 * The answer of {@code /profile}: what a front-end needs in order to serve any model.
 *
 * @param fields every field, so that a snippet's or a hit's can be labelled
 * @param years the span that {@code from} and {@code to} can limit, if the records have years
 */
record ProfileDescription(
    String release,
    String name,
    String title,
    String base,
    Map<String, String> prefixes,
    List<String> recordClasses,
    String recordNoun,
    String recordsNoun,
    List<String> features,
    List<FacetDescription> facets,
    List<FieldDescription> fields,
    List<String> sorts,
    RecordIndex.@Nullable Years years,
    boolean located) {

  record FacetDescription(
      String name, String label, boolean chart, boolean ordered, boolean person, boolean place) {}

  record FieldDescription(String name, String label, boolean shown, boolean text) {}

  static ProfileDescription of(OpenRelease release) {
    Profile profile = release.profile();
    RecordIndex index = Indexes.of(release);
    return new ProfileDescription(
        release.id().value(),
        profile.name(),
        profile.title(),
        release.info().base(),
        profile.prefixes(),
        profile.recordClasses().stream().map(Node::getURI).toList(),
        profile.recordNoun(),
        profile.recordsNoun(),
        profile.features(),
        index.facets().stream().map(ProfileDescription::facet).toList(),
        profile.fields().stream().map(ProfileDescription::field).toList(),
        index.sorts(),
        index.years().orElse(null),
        index.atlas().isPresent());
  }

  private static FacetDescription facet(Field field) {
    return new FacetDescription(
        field.name(),
        field.label(),
        field.is(Use.CHART),
        field.is(Use.ORDERED),
        field.is(Use.PERSON),
        field.is(Use.PLACE));
  }

  private static FieldDescription field(Field field) {
    return new FieldDescription(
        field.name(), field.label(), field.is(Use.SHOWN), field.is(Use.TEXT));
  }
}
