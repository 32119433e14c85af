package org.talegraph.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.text.Words;
import org.talegraph.profile.Field;
import org.talegraph.profile.Normaliser;
import org.talegraph.record.Value;

/** The distinct values of a field, numbered in the natural order of their keys. Thread-safe. */
final class Dictionary {
  /** Stands among the terms for a blank node, whose label means nothing outside its file. */
  static final String BLANK_NODE = "[]";

  /** A value; its {@code terms} are in N-Triples form. */
  record Entry(FieldValue value, List<String> names, List<String> terms) {}

  private final List<Entry> entries;
  private final Normaliser normaliser;

  // The look-up tables are made when first needed, which keeps opening a release quick.
  private @Nullable Map<String, List<Integer>> exact;
  private @Nullable Map<String, List<Integer>> looseKeys;
  private @Nullable Map<String, List<Integer>> looseNames;
  private @Nullable List<String> foldedWords;

  private Dictionary(List<Entry> entries, Normaliser normaliser) {
    this.entries = entries;
    this.normaliser = normaliser;
  }

  static void write(Field field, List<Value> values, DataOutput out) throws IOException {
    Iterator<List<String>> names =
        field.is(Field.Use.PLACE)
            ? Namesakes.names(values).iterator()
            : values.stream().map(Value::names).iterator();
    out.writeVInt(values.size());
    for (Value value : values) {
      out.writeString(value.key());
      out.writeString(
          value.terms().stream().filter(Node::isURI).map(Node::getURI).findFirst().orElse(""));
      writeTexts(names.next(), out);
      writeTexts(
          value.terms().stream()
              .map(term -> term.isBlank() ? BLANK_NODE : NodeFmtLib.strNT(term))
              .distinct()
              .toList(),
          out);
    }
  }

  static Dictionary read(DataInput in, Normaliser normaliser) throws IOException {
    Entry[] entries = new Entry[in.readVInt()];
    for (int i = 0; i < entries.length; i++) {
      String key = in.readString();
      String iri = in.readString();
      List<String> names = readTexts(in);
      FieldValue value = FieldValue.named(key, names, iri.isEmpty() ? null : iri);
      entries[i] = new Entry(value, names, readTexts(in));
    }
    return new Dictionary(List.of(entries), normaliser);
  }

  private static void writeTexts(List<String> texts, DataOutput out) throws IOException {
    out.writeVInt(texts.size());
    for (String text : texts) {
      out.writeString(text);
    }
  }

  private static List<String> readTexts(DataInput in) throws IOException {
    String[] texts = new String[in.readVInt()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = in.readString();
    }
    return List.of(texts);
  }

  int size() {
    return entries.size();
  }

  Entry get(int ordinal) {
    return entries.get(ordinal);
  }

  /** The values with exactly this key or IRI. */
  synchronized List<Integer> named(String keyOrIri) {
    if (exact == null) {
      exact =
          table(
              entry ->
                  Stream.concat(
                      Stream.of(entry.value().value()), Stream.ofNullable(entry.value().iri())));
    }
    return exact.getOrDefault(keyOrIri, List.of());
  }

  /** The values meant by what someone typed: a key or IRI, else a key or name written loosely. */
  synchronized List<Integer> resolve(String typed) {
    List<Integer> found = named(typed);
    if (!found.isEmpty()) {
      return found;
    }
    if (looseKeys == null || looseNames == null) {
      looseKeys = table(entry -> Stream.of(normaliser.apply(entry.value().value())));
      looseNames = table(entry -> entry.names().stream().map(normaliser::apply));
    }
    String loose = normaliser.apply(typed);
    return looseKeys.getOrDefault(loose, looseNames.getOrDefault(loose, List.of()));
  }

  /** Tests whether a word of a value's key or of one of its names starts with {@code prefix}. */
  synchronized IntPredicate startingWith(String prefix) {
    if (foldedWords == null) {
      foldedWords =
          entries.stream()
              .map(e -> Words.foldAll(e.value().value() + " " + String.join(" ", e.names())))
              .toList();
    }
    List<String> words = foldedWords;
    String wanted = Words.foldAll(prefix);
    return ordinal -> words.get(ordinal).contains(wanted);
  }

  private Map<String, List<Integer>> table(Function<Entry, Stream<String>> keys) {
    Map<String, List<Integer>> table = new HashMap<>();
    for (int ordinal = 0; ordinal < entries.size(); ordinal++) {
      for (String key : keys.apply(entries.get(ordinal)).distinct().toList()) {
        table.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(ordinal);
      }
    }
    return table;
  }
}
