package org.talegraph.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.StoredFields;
import org.talegraph.index.text.Snippet;
import org.talegraph.index.text.TextIndex;
import org.talegraph.index.text.TextQuery;
import org.talegraph.profile.Field;

/** Puts hits together from Lucene's stored fields and the columns. For one thread. */
final class HitReader {
  private static final int MAX_SNIPPETS = 3;

  private final StoredFields storedFields;
  private final Columns columns;
  private final List<Field> wanted;
  private final List<Field> searched;
  private final Optional<TextQuery> query;
  private final Set<String> toLoad =
      new HashSet<>(List.of(TextIndex.IRI, TextIndex.ID, TextIndex.LABEL, TextIndex.LANGUAGES));

  /** Hits have the {@code wanted} fields, and snippets from the {@code searched} ones. */
  HitReader(
      TextIndex text,
      Columns columns,
      List<Field> wanted,
      List<Field> searched,
      Optional<TextQuery> query) {
    this.storedFields = text.storedFields();
    this.columns = columns;
    this.wanted = wanted;
    this.searched = query.isPresent() ? searched : List.of();
    this.query = query;
    Stream.concat(wanted.stream(), this.searched.stream())
        .forEach(field -> toLoad.add(TextIndex.storedName(field)));
  }

  Hit read(int record) {
    Document document;
    try {
      document = storedFields.document(record, toLoad);
    } catch (IOException e) {
      throw TextIndex.unreadable(e);
    }
    Map<String, List<FieldValue>> fields = new LinkedHashMap<>();
    for (Field field : wanted) {
      fields.put(
          field.name(),
          values(field, record, document).stream().map(Dictionary.Entry::value).toList());
    }
    return new Hit(
        document.get(TextIndex.IRI),
        document.get(TextIndex.ID),
        document.get(TextIndex.LABEL),
        fields,
        query.map(words -> snippets(record, document, words)).orElse(List.of()),
        Stream.of(document.getValues(TextIndex.LANGUAGES))
            .collect(
                Collectors.toMap(
                    pair -> StringUtils.substringBeforeLast(pair, "@"),
                    pair -> StringUtils.substringAfterLast(pair, "@"),
                    (one, other) -> one)));
  }

  private List<Snippet> snippets(int record, Document document, TextQuery words) {
    List<Snippet> snippets = new ArrayList<>();
    for (Field field : searched) {
      if (snippets.size() < MAX_SNIPPETS) {
        values(field, record, document).stream()
            .flatMap(value -> value.names().stream())
            .flatMap(name -> Snippet.of(field.name(), name, words).stream())
            .findFirst()
            .ifPresent(snippets::add);
      }
    }
    Snippet.of(TextIndex.LABEL, document.get(TextIndex.LABEL), words).ifPresent(snippets::add);
    return snippets;
  }

  private List<Dictionary.Entry> values(Field field, int record, Document document) {
    FacetColumn column = columns.byField().get(field.name());
    if (column != null) {
      return column.of(record);
    }
    return Stream.of(document.getValues(TextIndex.storedName(field)))
        .map(
            text ->
                new Dictionary.Entry(
                    new FieldValue(text, text, null, null), List.of(text), List.of()))
        .toList();
  }
}
