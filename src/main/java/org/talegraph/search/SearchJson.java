package org.talegraph.search;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IOConsumer;
import org.talegraph.index.FacetPage;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Hit;
import org.talegraph.index.Matches;
import org.talegraph.json.Json;
import org.talegraph.source.ReleaseId;

/** Writes the JSON answer of {@code /search}, in which a hit's fields are named by the profile. */
public final class SearchJson {
  /** A hit, and an object whose members are added to it. */
  public record Annotated(Hit hit, Object more) {}

  private static final int USUAL_LENGTH = 1 << 16;

  private final JsonGenerator json;

  private SearchJson(JsonGenerator json) {
    this.json = json;
  }

  static byte[] of(ReleaseId release, SearchRequest request, Matches matches) {
    return written(writer -> writer.write(release, request, matches));
  }

  /** Hits that were found for the record of that id. */
  public static byte[] of(ReleaseId release, String id, List<Annotated> items) {
    return written(writer -> writer.write(release, id, items));
  }

  private static byte[] written(IOConsumer<SearchJson> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(USUAL_LENGTH);
    try (JsonGenerator json = Json.MAPPER.createGenerator(bytes)) {
      content.accept(new SearchJson(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void write(ReleaseId release, String id, List<Annotated> items) throws IOException {
    json.writeStartObject();
    json.writeStringField("release", release.value());
    json.writeStringField("id", id);
    json.writeArrayFieldStart("items");
    for (Annotated item : items) {
      json.writeStartObject();
      writeMembers(item.hit);
      for (Map.Entry<String, JsonNode> member : Json.MAPPER.valueToTree(item.more).properties()) {
        json.writeObjectField(member.getKey(), member.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectField("languages", items.stream().map(item -> item.hit.languages()).toList());
    json.writeEndObject();
  }

  private void write(ReleaseId release, SearchRequest request, Matches matches) throws IOException {
    json.writeStartObject();
    json.writeStringField("release", release.value());
    json.writeNumberField("total", matches.total());
    json.writeNumberField("page", request.hits().page());
    json.writeNumberField("size", request.hits().size());
    List<Hit> hits = matches.hits(request.sort(), request.hits().offset(), request.hits().size());
    json.writeArrayFieldStart("items");
    for (Hit hit : hits) {
      json.writeStartObject();
      writeMembers(hit);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectField("languages", hits.stream().map(Hit::languages).toList());

    SearchRequest.Paging values = request.facetValues();
    Map<String, Integer> totals = new LinkedHashMap<>();
    json.writeObjectFieldStart("facets");
    for (String name : request.facets()) {
      FacetPage page = matches.facet(name, request.facetPrefix(), values.offset(), values.size());
      totals.put(name, page.total());
      write(name, page);
    }
    json.writeEndObject();
    json.writeObjectField("facetTotals", totals);
    json.writeEndObject();
  }

  private void writeMembers(Hit hit) throws IOException {
    if (hit.iri() != null) {
      json.writeStringField("iri", hit.iri());
    }
    json.writeStringField("id", hit.id());
    json.writeStringField("label", hit.label());
    for (Map.Entry<String, List<FieldValue>> field : hit.fields().entrySet()) {
      json.writeArrayFieldStart(field.getKey());
      for (FieldValue value : field.getValue()) {
        json.writeStartObject();
        // A summary would be sent twice if it were its own label too.
        writeMembers(value, value.iri() != null || !value.label().equals(value.value()));
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeObjectField("snippets", hit.snippets());
  }

  private void write(String facet, FacetPage page) throws IOException {
    json.writeArrayFieldStart(facet);
    for (FacetPage.Count count : page.counts()) {
      json.writeStartObject();
      writeMembers(count.value(), true);
      json.writeNumberField("count", count.count());
      json.writeBooleanField("selected", count.selected());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeMembers(FieldValue value, boolean withLabel) throws IOException {
    json.writeStringField("value", value.value());
    if (withLabel) {
      json.writeStringField("label", value.label());
    }
    if (value.iri() != null) {
      json.writeStringField("iri", value.iri());
    }
    if (value.otherScript() != null) {
      json.writeStringField("otherScript", value.otherScript());
    }
  }
}
