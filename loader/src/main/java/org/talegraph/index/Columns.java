package org.talegraph.index;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.talegraph.index.text.TextIndex;
import org.talegraph.profile.Field;
import org.talegraph.profile.Field.Use;
import org.talegraph.profile.Profile;
import org.talegraph.record.Records;

/**
 * The part of the index that is held in memory: a file for each facet and each sort order. A field
 * that the profile gained after the release was loaded has no file, and is left out.
 *
 * @param size the number of records
 * @param byField the facets, the year range, and other fields whose values are resources
 * @param orders the sort orders by name
 */
record Columns(int size, Map<String, FacetColumn> byField, Map<String, Order> orders) {
  private static final String CODEC = "TalegraphColumn";
  private static final int VERSION = 1;

  private interface Writer {
    void write(IndexOutput out) throws IOException;
  }

  private interface Reader<T> {
    T read(IndexInput in) throws IOException;
  }

  /** Whether the field goes here. Otherwise it is plain text, which Lucene stores. */
  static boolean holds(Field field, Records records) {
    return field.is(Use.FACET)
        || field.is(Use.YEAR_RANGE)
        || field.is(Use.POINT)
        || field.sequence().isPresent()
        || records.column(field).values().stream()
            .anyMatch(value -> value.terms().stream().anyMatch(Node::isURI));
  }

  static void write(Records records, Profile profile, Directory directory) throws IOException {
    int size = records.size();
    write(directory, orderFile(TextIndex.LABEL), Order.byLabel(records.entries())::write);
    for (Field field : profile.fields()) {
      if (holds(field, records)) {
        write(
            directory,
            columnFile(field),
            out -> FacetColumn.write(field, records.column(field), size, out));
      }
      if (field.is(Use.SORTABLE)) {
        write(directory, orderFile(field.name()), Order.by(records.column(field), size)::write);
      }
    }
  }

  static Columns read(Directory directory, Profile profile, int size) throws IOException {
    Set<String> files = Set.copyOf(List.of(directory.listAll()));
    Map<String, FacetColumn> byField = new LinkedHashMap<>();
    Map<String, Order> orders = new LinkedHashMap<>();
    orders.put(TextIndex.ID, Order.byId(size));
    orders.put(TextIndex.LABEL, read(directory, orderFile(TextIndex.LABEL), Order::read));
    for (Field field : profile.fields()) {
      if (files.contains(columnFile(field))) {
        byField.put(
            field.name(),
            read(directory, columnFile(field), in -> new FacetColumn(field, size, in)));
      }
      if (files.contains(orderFile(field.name()))) {
        orders.put(field.name(), read(directory, orderFile(field.name()), Order::read));
      }
    }
    return new Columns(size, byField, orders);
  }

  List<FacetColumn> with(Use use) {
    return byField.values().stream().filter(column -> column.field().is(use)).toList();
  }

  private static String columnFile(Field field) {
    return field.name() + ".column";
  }

  private static String orderFile(String name) {
    return name + ".order";
  }

  private static void write(Directory directory, String file, Writer writer) throws IOException {
    try (IndexOutput out = directory.createOutput(file, IOContext.DEFAULT)) {
      CodecUtil.writeHeader(out, CODEC, VERSION);
      writer.write(out);
      CodecUtil.writeFooter(out);
    }
  }

  private static <T> T read(Directory directory, String file, Reader<T> reader) throws IOException {
    try (IndexInput in = directory.openInput(file, IOContext.DEFAULT)) {
      CodecUtil.checksumEntireFile(in);
      CodecUtil.checkHeader(in, CODEC, VERSION, VERSION);
      return reader.read(in);
    }
  }
}
