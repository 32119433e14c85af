package org.talegraph.harvest;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Hit;
import org.talegraph.profile.Field;
import org.talegraph.profile.Profile;
import org.talegraph.release.ReleaseInfo;

/** Writes a record of any profile as {@code oai_dc}. */
final class DublinCore {
  private DublinCore() {}

  static void write(Harvested record, XmlOut xml) {
    xml.element(
        "oai_dc:dc",
        () -> writeElements(record, xml),
        "xmlns:oai_dc",
        MetadataFormat.OAI_DC.namespace,
        "xmlns:dc",
        XmlOut.DC,
        "xmlns:xsi",
        XmlOut.XSI,
        "xsi:schemaLocation",
        MetadataFormat.OAI_DC.schemaLocation());
  }

  private static void writeElements(Harvested record, XmlOut xml) {
    Hit hit = record.hit();
    Profile profile = record.release().profile();
    ReleaseInfo release = record.release().info();
    Set<List<String>> written = new HashSet<>();
    ElementWriter writer =
        (name, value, language) -> {
          if (value != null && !value.isBlank() && written.add(List.of(name, value))) {
            xml.text("dc:" + name, value, "xml:lang", language);
          }
        };
    writer.write("title", hit.label(), hit.languageOf("label"));
    writer.write("identifier", record.page(), "");
    writer.write("identifier", hit.iri(), "");
    writer.write("identifier", hit.id(), "");
    writer.write("type", profile.recordNoun(), "");
    for (Field field : profile.fields()) {
      field
          .dublinCore()
          .ifPresent(
              element -> {
                String name = element.name().toLowerCase(Locale.ROOT);
                for (FieldValue value : hit.values(field.name())) {
                  // A language is known by its code, and a resource's label need not be in the
                  // record's language.
                  boolean isCode = element == Field.Element.LANGUAGE;
                  writer.write(
                      name,
                      isCode ? value.value() : value.label(),
                      value.iri() == null ? hit.languageOf(field.name()) : "");
                }
              });
    }
    writer.write("publisher", release.publisher(), "");
    writer.write("rights", release.license(), "");
  }

  @FunctionalInterface
  private interface ElementWriter {
    void write(String name, @Nullable String value, String language);
  }
}
