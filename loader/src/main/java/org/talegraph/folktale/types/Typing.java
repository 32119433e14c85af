package org.talegraph.folktale.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.folktale.dates.DateColumns;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.table.Table;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;

/** Maps the types that one index assigns or compares, and its mappings from local types to ATU. */
public final class Typing {
  private final TypeCell.Reader reader;
  private final Memo<TypeCell> atuCells;
  private final Corpus corpus;
  private final TypeConcepts concepts;
  private final Authors authors;
  private final DateColumns dates;
  private final boolean hasTypeColumns;

  /** Finds the person who made the mapping of a row. */
  @FunctionalInterface
  public interface Authors {
    Optional<Node> of(Entry entry);
  }

  public Typing(
      Corpus corpus, Table index, TypeConcepts concepts, Authors authors, DateColumns dates) {
    this.reader = new TypeCell.Reader(concepts.indexes(), corpus.languages());
    this.atuCells = new Memo<>(cell -> reader.read(cell, TypeCode.ATU));
    this.corpus = corpus;
    this.concepts = concepts;
    this.authors = authors;
    this.dates = dates;
    this.hasTypeColumns = Tables.TYPE_COLUMNS.stream().anyMatch(index::has);
  }

  public void map(Entry entry, Node recording, Node content) {
    List<TypeCode> local = localTypes(entry, content);
    List<TypeCode> assigned = new ArrayList<>();
    for (String column : Tables.TYPE_COLUMNS) {
      for (String cell : entry.row().all(column)) {
        assigned.addAll(link(entry, column, cell, TypeCode.ATU, content));
      }
    }
    assigned.addAll(listedTypes(entry, content, local, assigned.isEmpty()));

    if (Tables.MAPPING_COLUMNS.stream().anyMatch(column -> !entry.row().get(column).isEmpty())) {
      List<TypeCode> targets = assigned.stream().filter(TypeCode::isAtu).toList();
      List<TypeCode> sources = new ArrayList<>(local);
      assigned.stream().filter(code -> local.isEmpty() && !code.isAtu()).forEach(sources::add);
      if (!sources.isEmpty() && !targets.isEmpty()) {
        addDecision(entry, recording, content, sources, targets);
      } else if (entry.row().get("mapping_status").equalsIgnoreCase("mapped_from_local")) {
        String message =
            "A mapping needs a local_type and an ATU type. Add the one that is missing.";
        corpus.report(entry.at("mapping_status", Finding.warning("incomplete-mapping", message)));
      }
    }
  }

  private List<TypeCode> localTypes(Entry entry, Node content) {
    String cell = entry.row().get("local_type");
    if (cell.isEmpty()) {
      return List.of();
    }
    String scheme = concepts.indexes().named(entry.text("local_type_scheme")).orElse("");
    if (scheme.isEmpty() && !reader.read(cell, "").equals(atuCells.get(cell))) {
      String written = (entry.text("local_type_scheme") + " " + entry.text("local_type")).strip();
      corpus.addText(content, Rft.TYPE_AS_WRITTEN, written);
      String message =
          "The local type \""
              + written
              + "\" is kept as written, with no link. Name its index, such as SUS, ML or one of"
              + " your own, in local_type_scheme.";
      corpus.report(entry.at("local_type_scheme", Finding.warning("unknown-type-scheme", message)));
      return List.of();
    }
    return link(entry, "local_type", cell, Cells.first(scheme, TypeCode.ATU), content);
  }

  /** The publisher's {@code atu_codes} has national codes mixed in, so it is the last resort. */
  private List<TypeCode> listedTypes(
      Entry entry, Node content, List<TypeCode> local, boolean untyped) {
    List<TypeCode> assigned = new ArrayList<>();
    List<String> items = new ArrayList<>(Cells.list(entry.row().get("atu_codes")));
    local.forEach(code -> items.remove(code.notation()));
    if (!hasTypeColumns) {
      items.forEach(item -> assigned.addAll(link(entry, "atu_codes", item, TypeCode.ATU, content)));
    } else if (untyped && !items.isEmpty()) {
      String message =
          "atu_codes is not read beside type_code columns. Put the type in type_code_1.";
      corpus.report(entry.at("atu_codes", Finding.warning("unread-atu-codes", message)));
    }
    return assigned;
  }

  /** Links the content to the types of a cell, and returns those that are assigned. */
  private List<TypeCode> link(
      Entry entry, String column, String cell, String assumed, Node content) {
    String written = Cells.oneLine(cell);
    String shown = entry.redaction().apply(written);
    TypeCell types =
        assumed.equals(TypeCode.ATU) ? atuCells.get(written) : reader.read(written, assumed);
    List<TypeCode> assigned = new ArrayList<>();
    boolean saysMore = !types.whole();
    for (TypeCell.Item item : types.items()) {
      TypeCode code = item.code();
      boolean undeclared = concepts.indexes().isUndeclared(code.scheme());
      saysMore |= undeclared || !item.title().isEmpty();
      // An unknown prefix on a restricted row may be a protected name.
      if (undeclared && !shown.equals(written)) {
        continue;
      }
      corpus.add(
          content,
          item.comparison() ? Rft.COMPARED_WITH : Dcterms.SUBJECT,
          concepts.of(code, entry.row()));
      if (!item.comparison()) {
        assigned.add(code);
      }
      if (!item.title().isEmpty() && entry.isOpen()) {
        concepts.noteTitle(code, item.title());
      }
    }
    if (saysMore) {
      corpus.addText(content, Rft.TYPE_AS_WRITTEN, shown);
    }
    if (!types.whole()) {
      String fault =
          types.items().isEmpty()
              ? "is not a type code, so it is"
              : "has a part that is not a type code, and that is";
      String message =
          "\"%s\" %s kept as written, with no link. Write one like 510A, SUS 480 or vrd 737."
              .formatted(shown, fault);
      corpus.report(
          entry.row().at(column, Finding.warning("unreadable-type", message)).withValue(shown));
    }
    return assigned;
  }

  private void addDecision(
      Entry entry, Node recording, Node content, List<TypeCode> from, List<TypeCode> to) {
    Node decision = corpus.resource("typingDecision", entry.id());
    corpus.origins().put(decision, entry.row());
    corpus.add(content, Rft.TYPING_DECISION_LINK, decision);
    corpus.addTypes(decision, Rft.TYPING_DECISION);
    corpus.add(decision, Rft.FOR_TALE, recording);
    from.forEach(code -> corpus.add(decision, Rft.LOCAL_TYPE, concepts.of(code, entry.row())));
    to.forEach(code -> corpus.add(decision, Rft.ASSIGNED_TYPE, concepts.of(code, entry.row())));
    corpus.addText(decision, Rft.MAPPING_STATUS, entry.text("mapping_status"));
    authors.of(entry).ifPresent(author -> corpus.add(decision, Prov.WAS_ATTRIBUTED_TO, author));
    dates
        .read(entry, "mapping_date")
        .date()
        .ifPresentOrElse(
            date -> corpus.add(decision, Dcterms.DATE, date.literal()),
            () -> corpus.addText(decision, Rft.DATE_AS_WRITTEN, entry.text("mapping_date")));
    addRelation(entry, decision);
  }

  private void addRelation(Entry entry, Node decision) {
    String written = entry.text("mapping_relation");
    Node relation = MappingRelation.parse(written).map(MappingRelation::property).orElse(null);
    if (relation != null) {
      corpus.add(decision, Rft.MAPPING_RELATION, relation);
    } else if (!written.isEmpty()) {
      corpus.addText(decision, Rdfs.COMMENT, written);
      String message = "The relation is kept as a comment. " + MappingRelation.ADVICE;
      corpus.report(entry.at("mapping_relation", Finding.warning("unknown-relation", message)));
    }
  }
}
