package org.talegraph.index;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.talegraph.finding.TalegraphException;
import org.talegraph.index.text.TextIndex;
import org.talegraph.index.text.TextQuery;
import org.talegraph.profile.Field;
import org.talegraph.profile.Field.Use;

/** The records of one selection, ready to be listed and counted. For one thread. */
public final class Matches {
  private final RecordIndex index;
  private final Selection selection;
  private final Optional<TextQuery> query;
  private final Optional<TextIndex.Found> found;
  private final Map<String, Choice> choices = new LinkedHashMap<>();
  private final Map<String, FixedBitSet> filters = new LinkedHashMap<>();
  private final Optional<Choice> area;
  private final FixedBitSet beforeFacets;
  private final FixedBitSet records;

  Matches(RecordIndex index, Selection selection, Optional<TextQuery> query) {
    this.index = index;
    this.selection = selection;
    this.query = query;
    this.found = query.map(index.text()::find);
    beforeFacets = new FixedBitSet(index.size());
    beforeFacets.set(0, index.size());
    found.ifPresent(text -> beforeFacets.and(text.records));
    if (selection.limitsYears()) {
      beforeFacets.and(withinYears());
    }
    if (selection.box() != null) {
      area = index.atlas().map(atlas -> atlas.within(selection.box()));
      beforeFacets.and(
          area.map(places -> places.column().recordsWith(places.ordinals()))
              .orElseGet(() -> new FixedBitSet(index.size())));
    } else {
      area = Optional.empty();
    }
    records = beforeFacets.clone();
    selection.values().forEach(this::choose);
  }

  public int total() {
    return records.cardinality();
  }

  /**
   * A page of hits, with the shown fields and with snippets.
   *
   * @param sort one of {@link RecordIndex#sorts()}, after a minus sign to reverse it
   */
  public List<Hit> hits(String sort, long offset, int limit) {
    HitReader reader = index.reader(index.profile().fields(Use.SHOWN), query);
    return inOrder(sort, offset + limit).skip(offset).mapToObj(reader::read).toList();
  }

  /** All hits with those fields and no snippets, each read when it is needed. */
  public Stream<Hit> all(String sort, List<Field> fields) {
    return inOrder(sort, total()).mapToObj(index.reader(fields, Optional.empty())::read);
  }

  /** Counts a facet's values among the records that all else in the selection lets through. */
  public FacetPage facet(String name, String prefix, long offset, int limit) {
    Choice choice = choices.get(name);
    if (choice == null && prefix.isBlank() && offset == 0 && total() == index.size()) {
      return index.facet(name).overview(limit);
    }
    FixedBitSet among = records;
    if (choice == null) {
      choice = Choice.of(index.facet(name), List.of());
    } else {
      among = beforeFacets.clone();
      for (Map.Entry<String, FixedBitSet> filter : filters.entrySet()) {
        if (!filter.getKey().equals(name)) {
          among.and(filter.getValue());
        }
      }
    }
    return FacetPage.of(choice, choice.column().count(among), prefix, offset, limit);
  }

  /** Hands over each located place with the number of its records. */
  public void forEachPin(ObjIntConsumer<Atlas.Pin> taker) {
    index.atlas().ifPresent(atlas -> atlas.count(records, selection.box(), taker));
  }

  public int located() {
    return index.atlas().map(atlas -> atlas.located(records)).orElse(0);
  }

  /** The records of each year that has some. A span counts in every year that it touches. */
  public Timeline timeline() {
    return index
        .yearColumn()
        .map(years -> Timeline.of(years, records))
        .orElse(new Timeline(total(), List.of()));
  }

  /** Hands over the IRIs of the best matches for the text, with their scores. */
  public void forEachScored(int limit, BiConsumer<String, Float> taker) {
    HitReader reader = index.reader(List.of(), Optional.empty());
    found.ifPresent(
        text ->
            inOrder(RecordIndex.RELEVANCE, limit)
                .forEach(
                    record ->
                        Optional.ofNullable(reader.read(record).iri())
                            .ifPresent(iri -> taker.accept(iri, text.scores[record]))));
  }

  /** A query for the same records. */
  public String toSparql() {
    return new SelectionQuery(index.profile())
        .write(selection, Stream.concat(choices.values().stream(), area.stream()).toList());
  }

  private void choose(String facet, List<String> values) {
    if (!values.isEmpty()) {
      Choice choice = Choice.of(index.facet(facet), values);
      FixedBitSet filter = choice.column().recordsWith(choice.ordinals());
      choices.put(facet, choice);
      filters.put(facet, filter);
      records.and(filter);
    }
  }

  private FixedBitSet withinYears() {
    FacetColumn years =
        index
            .yearColumn()
            .orElseThrow(
                () ->
                    TalegraphException.invalid(
                        "This release has no years, so \"from\" and \"to\" cannot be used."));
    BitSet ordinals = new BitSet();
    for (int ordinal = 0; ordinal < years.missing(); ordinal++) {
      ordinals.set(
          ordinal, selection.includesYear(years.dictionary().get(ordinal).value().value()));
    }
    return years.recordsWith(ordinals);
  }

  private IntStream inOrder(String sort, long limit) {
    if (sort.equals(RecordIndex.RELEVANCE) && found.isPresent()) {
      return bestFirst(found.get().scores, (int) Math.min(limit, total()));
    }
    boolean descending = sort.startsWith("-");
    Order order = index.order(sort.equals(RecordIndex.RELEVANCE) ? TextIndex.ID : sort);
    IntStream.Builder listed = IntStream.builder();
    long wanted = Math.min(limit, total());
    for (int position = 0; wanted > 0; position++) {
      int record = order.recordAt(position, descending);
      if (records.get(record)) {
        listed.add(record);
        wanted--;
      }
    }
    return listed.build();
  }

  private IntStream bestFirst(float[] scores, int limit) {
    Greatest best = new Greatest(limit);
    for (int record = 0; record < scores.length; record++) {
      if (records.get(record)) {
        // The bits of floats that are not negative sort as the floats do.
        best.offer(record, Float.floatToIntBits(scores[record]));
      }
    }
    return best.drain().limit(limit);
  }
}
