package org.talegraph.web.resource;

import java.util.List;
import org.talegraph.index.Hit;
import org.talegraph.profile.Field;
import org.talegraph.web.page.Link;

/** One line of a catalogue entry, such as the narrator. */
public record Fact(String name, List<Link> links) {
  /** The value of a field is prose, to be set as a paragraph, if it is searched but not counted. */
  static boolean isProse(Field field) {
    return field.is(Field.Use.TEXT) && !field.is(Field.Use.FACET);
  }

  static Fact of(Archive archive, Hit record, Field field) {
    return new Fact(
        field.label(),
        record.fields().getOrDefault(field.name(), List.of()).stream().map(archive::link).toList());
  }

  public static Fact ofTexts(String name, List<String> texts) {
    return new Fact(name, texts.stream().map(text -> new Link(text, null)).toList());
  }

  public boolean isStated() {
    return !links.isEmpty();
  }
}
