package org.talegraph.record;

import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.talegraph.dump.QuickGzip;
import org.talegraph.finding.TalegraphException;
import org.talegraph.json.Json;
import org.talegraph.profile.Field;
import org.talegraph.profile.Profile;
import org.talegraph.record.StoredRecord.StoredField;
import org.talegraph.record.StoredRecord.StoredValue;

/** Writes the files that {@link RecordFile} describes. */
final class RecordWriter {
  private final Records records;
  private final Statements statements;
  private final List<Field> fields;

  RecordWriter(Records records, Profile profile, Statements statements) {
    this.records = records;
    this.statements = statements;
    this.fields = profile.fields().stream().filter(field -> !field.is(Field.Use.DERIVED)).toList();
  }

  void write(Path releaseFolder) {
    try {
      Path folder = Files.createDirectories(releaseFolder.resolve(RecordFile.FOLDER));
      writeJson(folder.resolve(RecordFile.FIELDS), fields.stream().map(this::stored).toList());
      writeJson(folder.resolve(RecordFile.OPEN), ids(false));
      writeJson(folder.resolve(RecordFile.RESTRICTED), ids(true));
      try (SequenceWriter lines = lines(folder.resolve(RecordFile.RECORDS))) {
        for (int number = 0; number < records.size(); number++) {
          lines.write(stored(number));
        }
      }
      try (SequenceWriter lines = lines(folder.resolve(RecordFile.RELATED))) {
        writeRelated(lines);
      }
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write the records to " + releaseFolder, e);
    }
  }

  private List<String> ids(boolean restricted) {
    return records.entries().stream()
        .filter(entry -> entry.restricted() == restricted)
        .map(Records.Entry::id)
        .toList();
  }

  private StoredField stored(Field field) {
    List<String> covered = field.covered().stream().map(statements::name).sorted().toList();
    return new StoredField(field.name(), field.label(), covered);
  }

  private StoredRecord stored(int number) {
    Records.Entry entry = records.entries().get(number);
    Map<String, List<StoredValue>> values = new LinkedHashMap<>();
    Set<String> keys = new HashSet<>();
    for (Field field : fields) {
      for (Value value : records.column(field).of(number)) {
        String label = value.label().equals(value.key()) ? null : value.label();
        values
            .computeIfAbsent(field.name(), absent -> new ArrayList<>(1))
            .add(new StoredValue(value.key(), label));
        keys.add(value.key());
      }
    }
    Node node = entry.node();
    return new StoredRecord(
        entry.id(),
        node.isURI() ? node.getURI() : null,
        entry.label(),
        values,
        statements.about(node, keys));
  }

  private void writeRelated(SequenceWriter lines) throws IOException {
    Set<Node> related = new HashSet<>(statements.mentioned());
    for (Field field : fields) {
      for (Value value : records.column(field).values()) {
        value.terms().stream().filter(Node::isURI).forEach(related::add);
      }
    }
    records.entries().forEach(entry -> related.remove(entry.node()));
    Labels labels = statements.labels();
    for (Node node : NaturalOrder.sort(related, iri -> statements.shorten(iri.getURI()))) {
      String id = statements.shorten(node.getURI());
      String label = labels.best(node).orElse(id);
      lines.write(
          new StoredRecord(id, node.getURI(), label, Map.of(), statements.about(node, Set.of())));
    }
  }

  private static void writeJson(Path file, Object value) throws IOException {
    Files.write(file, Json.MAPPER.writeValueAsBytes(value));
  }

  private static SequenceWriter lines(Path file) throws IOException {
    return Json.MAPPER
        .writer()
        .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
        .withRootValueSeparator("\n")
        .writeValues(new QuickGzip(Files.newOutputStream(file)));
  }
}
