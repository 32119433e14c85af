package org.talegraph.source;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.table.CellText;
import org.talegraph.table.Mapping;
import org.talegraph.table.Template;

/** Reads the keys of {@code release.yaml} that hold lists, or further keys. */
final class CatalogueKeysReader {
  static final List<String> KEYS =
      List.of("columns", "tables", "values", "records", "skip", "type_indexes");

  private static final Pattern ABBREVIATION = Pattern.compile("\\p{L}{1,12}");

  private interface Member {
    void read(String key) throws IOException;
  }

  private final JsonParser parser;
  private final Consumer<Finding> faults;
  private final Map<String, List<Template>> columns = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> values = new LinkedHashMap<>();
  private final Map<String, Map<String, List<Template>>> tables = new LinkedHashMap<>();
  private final List<String> records = new ArrayList<>();
  private final List<String> skip = new ArrayList<>();
  private final Map<String, CatalogueKeys.TypeIndex> indexes = new LinkedHashMap<>();

  CatalogueKeysReader(JsonParser parser, Consumer<Finding> faults) {
    this.parser = parser;
    this.faults = faults;
  }

  /** Reads the value of one of the {@link #KEYS}, at whose start the parser stands. */
  void read(String key) throws IOException {
    switch (key) {
      case "columns" -> readColumns(key, columns);
      case "tables" ->
          members(
              key,
              "people.csv: {person_id: Id, name: Name}",
              file ->
                  readColumns(
                      file,
                      tables.computeIfAbsent(
                          file.toLowerCase(Locale.ROOT), absent -> new LinkedHashMap<>())));
      case "values" -> members(key, "rights_status: {free: open}", this::readWords);
      case "records" ->
          records.addAll(
              parser.currentToken() == JsonToken.VALUE_STRING && parser.getText().isEmpty()
                  ? List.of("/")
                  : texts(key));
      case "skip" -> skip.addAll(texts(key));
      default -> members(key, "NL: {title: Northern legends}", this::readIndex);
    }
  }

  CatalogueKeys finish(@Nullable String language, @Nullable String rights) {
    return new CatalogueKeys(
        language, rights, new Mapping(columns, values, records, tables), skip, indexes);
  }

  private void readColumns(String owner, Map<String, List<Template>> into) throws IOException {
    members(
        owner,
        "narrator: Informant",
        ours -> into.put(ours, texts(ours).stream().map(Template::parse).toList()));
  }

  private void readWords(String column) throws IOException {
    Map<String, String> words = values.computeIfAbsent(column, absent -> new HashMap<>());
    members(
        column,
        "their word: ours",
        theirs -> {
          // An unfinished line must not empty the cell, which would give it the release's rights.
          if (parser.currentToken() == JsonToken.VALUE_NULL
              || !parser.currentToken().isScalarValue()) {
            fault(
                column,
                "Write one word of ours after \"%s\", or \"\" to empty the cell."
                    .formatted(theirs));
          } else {
            words.put(theirs.toLowerCase(Locale.ROOT), CellText.tidy(parser.getText()));
          }
        });
  }

  private void readIndex(String abbreviation) throws IOException {
    List<String> title = new ArrayList<>();
    List<String> prefixes = new ArrayList<>();
    members(
        abbreviation,
        "title: Northern legends",
        key -> {
          switch (key) {
            case "title" -> title.addAll(texts(key));
            case "prefixes" -> prefixes.addAll(texts(key));
            default -> fault(abbreviation, "A type index has only a title and prefixes.");
          }
        });
    if (Stream.concat(Stream.of(abbreviation), prefixes.stream())
        .allMatch(ABBREVIATION.asMatchPredicate())) {
      indexes.put(abbreviation, new CatalogueKeys.TypeIndex(String.join(", ", title), prefixes));
    } else {
      fault(
          abbreviation, "The abbreviation and the prefixes of a type index are up to 12 letters.");
    }
  }

  private void members(String owner, String example, Member member) throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      if (parser.currentToken() != JsonToken.VALUE_NULL && !parser.getText().isEmpty()) {
        fault(owner, "Write indented lines under this key, such as \"%s\".".formatted(example));
      }
      return;
    }
    Set<String> seen = new HashSet<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = CellText.tidy(parser.currentName());
      parser.nextToken();
      if (seen.add(key.toLowerCase(Locale.ROOT))) {
        member.read(key);
      } else {
        fault(
            key,
            "The key occurs twice. Keep one; several headers go in a list, as in [Type, Type 2].");
      }
      parser.skipChildren();
    }
  }

  /** One text, or a list of them. */
  private List<String> texts(String owner) throws IOException {
    List<String> texts = new ArrayList<>();
    boolean isList = parser.currentToken() == JsonToken.START_ARRAY;
    for (JsonToken token = isList ? parser.nextToken() : parser.currentToken();
        token != null && token != JsonToken.END_ARRAY;
        token = isList ? parser.nextToken() : null) {
      if (token.isStructStart()) {
        fault(
            owner,
            "Write a text or a list of texts here, with quotation marks around one that has"
                + " braces.");
        parser.skipChildren();
      } else if (token != JsonToken.VALUE_NULL && !parser.getText().isBlank()) {
        texts.add(CellText.tidy(parser.getText()));
      }
    }
    return texts;
  }

  private void fault(String key, String message) {
    faults.accept(
        Finding.error("bad-manifest", message)
            .atRow(parser.currentTokenLocation().getLineNr())
            .inColumn(key));
  }
}
