package org.talegraph.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.talegraph.http.Answer;
import org.talegraph.index.Atlas;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Matches;
import org.talegraph.json.Json;
import org.talegraph.store.OpenRelease;

/** A release's places as GeoJSON. All of a feature but its count is written once. Thread-safe. */
final class GeoJson {
  private static final String OPENING =
      "{\"type\":\"FeatureCollection\",\"total\":%s,\"unlocated\":%s,\"features\":[";
  private static final byte[] FEATURE_END = "}}".getBytes(UTF_8);

  private record Geometry(String type, List<Double> coordinates) {}

  @JsonPropertyOrder({"label", "otherScript", "iri", "count"})
  private record Traits(
      String label, @Nullable String otherScript, @Nullable String iri, int count) {}

  @JsonPropertyOrder({"type", "geometry", "properties"})
  private record Feature(String type, Geometry geometry, Traits properties) {}

  /** Each ends where its count begins. */
  private final Map<Integer, byte[]> openings = new HashMap<>();

  private GeoJson(OpenRelease release) {
    for (Atlas.Pin pin : Indexes.of(release).atlas().map(Atlas::pins).orElse(List.of())) {
      FieldValue place = pin.place();
      Geometry point = new Geometry("Point", List.of(pin.longitude(), pin.latitude()));
      Feature feature =
          new Feature(
              "Feature", point, new Traits(place.label(), place.otherScript(), place.iri(), 0));
      byte[] whole = Json.MAPPER.valueToTree(feature).toString().getBytes(UTF_8);
      openings.put(pin.number(), Arrays.copyOf(whole, ArrayUtils.lastIndexOf(whole, (byte) '0')));
    }
  }

  static GeoJson of(OpenRelease release) {
    return release.part(GeoJson.class, GeoJson::new);
  }

  Answer answer(Matches matches) {
    ByteArrayOutputStream json = new ByteArrayOutputStream(1 << 16);
    json.writeBytes(
        OPENING.formatted(matches.total(), matches.total() - matches.located()).getBytes(UTF_8));
    int start = json.size();
    matches.forEachPin(
        (pin, count) -> {
          if (json.size() > start) {
            json.write(',');
          }
          json.writeBytes(Objects.requireNonNull(openings.get(pin.number())));
          json.writeBytes(Integer.toString(count).getBytes(UTF_8));
          json.writeBytes(FEATURE_END);
        });
    json.writeBytes("]}".getBytes(UTF_8));
    return Answer.of("application/geo+json", json.toByteArray());
  }
}
