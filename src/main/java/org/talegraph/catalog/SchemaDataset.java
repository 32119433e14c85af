package org.talegraph.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.talegraph.dump.DumpFormat;
import org.talegraph.json.Json;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.store.Listing;
import org.talegraph.store.OpenRelease;

/** Describes a release as a schema.org Dataset, which dataset search engines read in its page. */
public final class SchemaDataset {
  private SchemaDataset() {}

  public static ObjectNode of(OpenRelease release, Listing listing, UnaryOperator<String> urls) {
    ReleaseInfo info = release.info();
    String url = urls.apply("/releases/" + info.id());
    String name = Objects.requireNonNullElse(info.title(), release.profile().title());
    ObjectNode dataset =
        Json.MAPPER
            .createObjectNode()
            .put("@context", "https://schema.org/")
            .put("@type", "Dataset")
            .put("@id", url)
            .put("url", urls.apply(ReleaseEntry.pageOf(info.id())))
            .put("name", name)
            .put(
                "description",
                Objects.requireNonNullElse(
                    info.description(),
                    "%s: a knowledge graph of %s %s, with a SPARQL endpoint and downloads."
                        .formatted(name, info.records(), release.profile().recordsNoun())))
            .put("version", info.id().value())
            .put("isAccessibleForFree", true)
            .put("datePublished", info.issued() == null ? listing.published() : info.issued())
            .put("license", info.license());
    dataset.removeNulls();
    addAgent(dataset, "creator", info.creator());
    addAgent(dataset, "publisher", info.publisher());
    dataset
        .putObject("includedInDataCatalog")
        .put("@type", "DataCatalog")
        .put("url", urls.apply("/app/releases"));
    for (DumpFormat format : DumpFormat.values()) {
      dataset
          .withArrayProperty("distribution")
          .addObject()
          .put("@type", "DataDownload")
          .put("encodingFormat", format.mediaType())
          .put("contentUrl", url + "/dump." + format.extension())
          .put("sha256", info.dump(format).sha256());
    }
    return dataset;
  }

  /** It has no type, since the manifest does not say whether a name is a person's. */
  private static void addAgent(ObjectNode dataset, String role, @Nullable String name) {
    if (name != null) {
      dataset.putObject(role).put("name", name);
    }
  }
}
