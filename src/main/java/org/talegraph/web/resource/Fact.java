package org.talegraph.web.resource;

import java.util.List;
import java.util.Set;
import org.talegraph.index.Hit;
import org.talegraph.profile.Field;
import org.talegraph.web.page.Link;

/** One line of a catalogue entry, such as the narrator. */
record Fact(String name, List<Link> links) {
  private static final int FOLDED_FROM = 12;
  private static final int LISTED = 8;

  /** The value of a field is prose, to be set as a paragraph, if it is searched but not counted. */
  static boolean isProse(Field field) {
    return field.is(Field.Use.TEXT) && !field.is(Field.Use.FACET);
  }

  static Fact of(Archive archive, Hit record, Field field) {
    return new Fact(
        archive.say(field.label()),
        record.fields().getOrDefault(field.name(), List.of()).stream()
            .map(
                value ->
                    value.iri() == null
                        ? archive.link(value).in(record.languageOf(field.name()))
                        : archive.link(value))
            .toList());
  }

  /** Without the plain texts that the page shows elsewhere. */
  Fact without(Set<String> texts) {
    return new Fact(name, links.stream().filter(link -> !link.isAmong(texts)).toList());
  }

  List<Link> leading() {
    return links.size() > FOLDED_FROM ? links.subList(0, LISTED) : links;
  }

  /** What is folded away. */
  List<Link> rest() {
    return links.subList(leading().size(), links.size());
  }

  boolean isStated() {
    return !links.isEmpty();
  }
}
