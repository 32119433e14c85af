package org.talegraph.record;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;
import org.talegraph.profile.Field;
import org.talegraph.profile.Profile;
import org.talegraph.record.StoredRecord.StoredValue;

/**
 * What a stored release says of one record, as far as rights depend on it.
 *
 * @param marks what identifies it beside its id, such as a shelfmark that no other record has
 * @param people the name of each of its people, by their id
 * @param mentions each two words with capitals that stand together in its texts
 */
public record RecordRights(
    String id,
    boolean restricted,
    Set<String> marks,
    Map<String, String> people,
    List<String> mentions) {
  /** The start of a {@link StoredRecord}, without the statements that make up most of it. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"id", "iri", "label", "fields"})
  record Head(
      String id, @Nullable String iri, String label, Map<String, List<StoredValue>> fields) {
    Stream<StoredValue> valuesOf(List<Field> wanted) {
      return wanted.stream()
          .flatMap(field -> fields.getOrDefault(field.name(), List.of()).stream());
    }
  }

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern TWO_NAMES =
      Pattern.compile("(?<!\\p{L})(?=(\\p{Lu}\\p{L}*+\\.? \\p{Lu}\\p{L}++))");
  private static final ObjectReader HEADS =
      Json.MAPPER.readerFor(Head.class).without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /**
   * All records of a release, by the fields that the {@code profile} has for people and marks.
   * Mentions take long to find.
   */
  public static List<RecordRights> read(Path releaseFolder, Profile profile, boolean withMentions) {
    Set<String> restricted = RecordFile.restricted(releaseFolder);
    List<Field> identifying = profile.fields(Field.Use.IDENTIFIES);
    List<Field> personal = profile.fields(Field.Use.PERSON);
    List<Field> prose =
        profile.fields(Field.Use.TEXT).stream()
            .filter(field -> withMentions && !field.is(Field.Use.FACET))
            .toList();
    List<RecordRights> records = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    try (BufferedReader lines = RecordFile.lines(releaseFolder, RecordFile.RECORDS)) {
      for (String line; (line = lines.readLine()) != null; ) {
        Head head = HEADS.readValue(line);
        Set<String> marks =
            head.valuesOf(identifying)
                .map(
                    value ->
                        PUNCTUATION
                            .matcher(value.key().toLowerCase(Locale.ROOT))
                            .replaceAll(" ")
                            .strip())
                .collect(Collectors.toSet());
        marks.forEach(mark -> uses.merge(mark, 1, Integer::sum));
        Map<String, String> people =
            head.valuesOf(personal)
                .collect(
                    Collectors.toUnmodifiableMap(
                        StoredValue::key,
                        value -> Objects.requireNonNullElse(value.label(), value.key()),
                        (one, other) -> one));
        records.add(
            new RecordRights(
                head.id(),
                restricted.contains(head.id()),
                marks,
                people,
                head.valuesOf(prose)
                    .flatMap(value -> TWO_NAMES.matcher(value.key()).results())
                    .map(pair -> pair.group(1))
                    .distinct()
                    .toList()));
      }
    } catch (IOException e) {
      throw TalegraphException.failed(
          "Cannot read the records of " + releaseFolder.getFileName(), e);
    }
    records.forEach(record -> record.marks().removeIf(mark -> uses.getOrDefault(mark, 0) > 1));
    return records;
  }

  /** Its id and its marks, each in a form that the other kind cannot have. */
  public Stream<String> keys() {
    return Stream.concat(Stream.of("id " + id), marks.stream().map(mark -> "mark " + mark));
  }
}
