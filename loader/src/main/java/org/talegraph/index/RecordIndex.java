package org.talegraph.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.talegraph.finding.TalegraphException;
import org.talegraph.index.text.TextIndex;
import org.talegraph.index.text.TextQuery;
import org.talegraph.language.Languages;
import org.talegraph.profile.Field;
import org.talegraph.profile.Field.Use;
import org.talegraph.profile.Profile;
import org.talegraph.record.Records;

/** The {@code index} folder of a release: written once, then searched from any thread. */
public final class RecordIndex implements AutoCloseable {
  /** The sort that puts the best match for the text first; with no text it is id order. */
  public static final String RELEVANCE = "relevance";

  private static final String FOLDER = "index";

  /** The first and the last year that a record has. */
  public record Years(int from, int to) {}

  private final Profile profile;
  private final Directory directory;
  private final TextIndex text;
  private final Columns columns;
  private final Optional<Atlas> atlas;

  private RecordIndex(Profile profile, Directory directory, TextIndex text) throws IOException {
    this.profile = profile;
    this.directory = directory;
    this.text = text;
    this.columns = Columns.read(directory, profile, text.size());
    this.atlas =
        columns.with(Use.POINT).stream()
            .findFirst()
            .map(Atlas::new)
            .filter(found -> !found.pins().isEmpty());
  }

  public static void write(
      Records records, Profile profile, Languages languages, Path releaseFolder) {
    Path folder = releaseFolder.resolve(FOLDER);
    try (Directory directory = FSDirectory.open(folder, NoLockFactory.INSTANCE)) {
      List<Field> plain =
          profile.fields().stream().filter(f -> !Columns.holds(f, records)).toList();
      TextIndex.write(records, profile.fields(Use.TEXT), plain, languages, directory);
      Columns.write(records, profile, directory);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write the search index to " + folder, e);
    }
  }

  public static RecordIndex open(Path releaseFolder, Profile profile) {
    Path folder = releaseFolder.resolve(FOLDER);
    Directory directory = null;
    TextIndex text = null;
    try {
      // Lucene would create a missing folder, and nothing may be written to a release.
      if (!Files.isDirectory(folder)) {
        throw new NoSuchFileException(folder.toString());
      }
      directory = FSDirectory.open(folder, NoLockFactory.INSTANCE);
      text = new TextIndex(directory);
      return new RecordIndex(profile, directory, text);
    } catch (IOException e) {
      IOUtils.closeWhileHandlingException(text, directory);
      throw TalegraphException.failed("Cannot open the search index in " + folder, e);
    }
  }

  /** The number of records. */
  public int size() {
    return columns.size();
  }

  /** The profile's facets, but for those that it gained after this index was written. */
  public List<Field> facets() {
    return columns.with(Use.FACET).stream().map(FacetColumn::field).toList();
  }

  /** The names by which hits can be sorted. */
  public List<String> sorts() {
    List<String> sorts = new ArrayList<>(List.of(RELEVANCE));
    sorts.addAll(columns.orders().keySet());
    return sorts;
  }

  public Optional<Years> years() {
    return yearColumn().map(FacetColumn::dictionary).stream()
        .flatMap(values -> IntStream.range(0, values.size()).mapToObj(values::get))
        .flatMap(entry -> Selection.yearsOf(entry.value().value()).stream())
        .reduce(
            (one, other) ->
                new Years(Math.min(one.from(), other.from()), Math.max(one.to(), other.to())));
  }

  /** Empty if no record is located. */
  public Optional<Atlas> atlas() {
    return atlas;
  }

  public Matches select(Selection selection) {
    Optional<String> typed = Optional.of(selection.text()).filter(text -> !text.isBlank());
    return new Matches(
        this, selection, typed.map(text -> new TextQuery(text, this.text.stemmers())));
  }

  /** The record of that IRI, with every field. */
  public Optional<Hit> record(String iri) {
    HitReader reader = reader(profile.fields(), Optional.empty());
    return text.numberOf(iri).stream().mapToObj(reader::read).findFirst();
  }

  /** Reads records with those fields by their place in the order of ids. For one thread. */
  public IntFunction<Hit> byNumber(List<Field> fields) {
    return reader(fields, Optional.empty())::read;
  }

  /** The facets in which that resource is a value, each with the value. */
  public Map<String, FieldValue> facetValues(String iri) {
    Map<String, FieldValue> values = new LinkedHashMap<>();
    for (FacetColumn column : columns.with(Use.FACET)) {
      Dictionary dictionary = column.dictionary();
      dictionary.named(iri).stream()
          .findFirst()
          .ifPresent(ordinal -> values.put(column.field().name(), dictionary.get(ordinal).value()));
    }
    return values;
  }

  /** How many records have a value of each group into which a facet's values fall. */
  public <K> Map<K, Integer> countGroups(
      String facet, Function<FieldValue, Collection<K>> groupsOf) {
    return facet(facet).countGroups(groupsOf);
  }

  Profile profile() {
    return profile;
  }

  TextIndex text() {
    return text;
  }

  HitReader reader(List<Field> fields, Optional<TextQuery> query) {
    return new HitReader(text, columns, fields, profile.fields(Use.TEXT), query);
  }

  Optional<FacetColumn> yearColumn() {
    return columns.with(Use.YEAR_RANGE).stream().findFirst();
  }

  FacetColumn facet(String name) {
    FacetColumn column = columns.byField().get(name);
    if (column == null || !column.field().is(Use.FACET)) {
      throw TalegraphException.invalid(
          "There is no facet \"%s\". The facets are %s."
              .formatted(name, String.join(", ", facets().stream().map(Field::name).toList())));
    }
    return column;
  }

  Order order(String sort) {
    Order order = columns.orders().get(sort.startsWith("-") ? sort.substring(1) : sort);
    if (order == null) {
      throw TalegraphException.invalid(
          "\"%s\" is not a sort. Use %s; a minus sign reverses any but %s."
              .formatted(sort, String.join(", ", sorts()), RELEVANCE));
    }
    return order;
  }

  @Override
  public void close() {
    try {
      IOUtils.close(text, directory);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot close the search index", e);
    }
  }
}
