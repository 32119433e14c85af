package org.talegraph.harvest;

import java.util.List;
import java.util.Locale;
import org.talegraph.profile.Profile;

/** The formats in which records are harvested. */
enum MetadataFormat {
  OAI_DC(
      "http://www.openarchives.org/OAI/2.0/oai_dc/",
      "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"),
  ISEBEL("http://www.isebel.eu/ns/isebel", "http://www.isebel.eu/ns/isebel2.xsd");

  final String namespace;
  final String schema;

  MetadataFormat(String namespace, String schema) {
    this.namespace = namespace;
    this.schema = schema;
  }

  static List<MetadataFormat> of(Profile profile) {
    return profile.hasFeature(ISEBEL.prefix()) ? List.of(values()) : List.of(OAI_DC);
  }

  String prefix() {
    return name().toLowerCase(Locale.ROOT);
  }

  String schemaLocation() {
    return namespace + " " + schema;
  }
}
