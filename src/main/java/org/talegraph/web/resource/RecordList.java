package org.talegraph.web.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Hit;
import org.talegraph.index.Matches;
import org.talegraph.index.RecordIndex;
import org.talegraph.index.Selection;
import org.talegraph.profile.Field;
import org.talegraph.web.page.Link;

/**
 * One page of records. They come from the search index, so that a list of 100,000 is as quick as a
 * list of ten.
 *
 * @param role what the resource is to these records, such as their narrator
 * @param explore the address of the same selection on the Explore page
 */
public record RecordList(
    String role,
    String heading,
    String explore,
    Paging paging,
    List<Entry> entries,
    @Nullable Figures figures) {
  private static final int PAGE_SIZE = 25;
  private static final int LONGEST_TEXT = 400;

  /** What sums the records up. A script draws the rest for that value of that facet. */
  record Figures(String facet, String value, List<Overview> overviews) {}

  /**
   * A record with the fields that the profile shows in lists. Its {@code origin} is who, where and
   * when, in a line.
   */
  public record Entry(Link link, List<Link> texts, List<Fact> facts, String origin) {
    /** Leaves out the values of {@code evident}, the resource whose page this is. */
    public static Entry of(Archive archive, Hit record, String evident) {
      List<Field> shown = archive.profile().fields(Field.Use.SHOWN);
      String href = record.iri() == null ? null : archive.address(record.iri());
      return new Entry(
          new Link(record.label(), href, record.languageOf("label")),
          shown.stream()
              .filter(Fact::isProse)
              .flatMap(field -> Fact.of(archive, record, field).links().stream())
              .map(
                  text ->
                      new Link(
                          StringUtils.abbreviate(text.label(), "…", LONGEST_TEXT),
                          null,
                          text.language()))
              .toList(),
          shown.stream()
              .filter(field -> !Fact.isProse(field) && !isJust(evident, values(record, field)))
              .map(field -> Fact.of(archive, record, field))
              .filter(Fact::isStated)
              .toList(),
          shown.stream()
              .filter(
                  field ->
                      field.cited().filter(role -> role != Field.Cited.CONTRIBUTOR).isPresent())
              .flatMap(field -> values(record, field).stream())
              .map(value -> value.labelIn(archive.messages().script()))
              .collect(Collectors.joining(", ")));
    }

    private static List<FieldValue> values(Hit record, Field field) {
      return record.fields().getOrDefault(field.name(), List.of());
    }

    private static boolean isJust(String iri, List<FieldValue> values) {
      return values.size() == 1 && iri.equals(values.getFirst().iri());
    }
  }

  /** Every record of the release. */
  public static RecordList ofAll(Archive archive, String address) {
    Matches matches = archive.index().select(Selection.of(Map.of()));
    Paging paging = Paging.of(archive, address, "records", PAGE_SIZE, matches.total());
    String heading = archive.say("All {0}", archive.say(archive.profile().recordsNoun()));
    return new RecordList(
        "", heading, archive.here("/"), paging, entries(archive, matches, paging, ""), null);
  }

  /** A list for each facet in which the resource is a value: a person may narrate and collect. */
  static List<RecordList> about(Archive archive, String iri) {
    Map<String, FieldValue> values = archive.index().facetValues(iri);
    List<Field> facets =
        archive.index().facets().stream()
            .filter(field -> values.containsKey(field.name()))
            .toList();
    List<RecordList> lists = new ArrayList<>();
    for (Field facet : facets) {
      String value = Objects.requireNonNull(values.get(facet.name())).value();
      RecordList list = of(archive, iri, facet, value);
      boolean repeats =
          facet.is(Field.Use.DERIVED)
              && lists.stream().anyMatch(other -> other.paging.total() == list.paging.total());
      if (!repeats) {
        lists.add(list);
      }
    }
    return lists;
  }

  private static RecordList of(Archive archive, String iri, Field facet, String value) {
    Matches matches = archive.index().select(Selection.of(Map.of(facet.name(), List.of(value))));
    Paging paging =
        Paging.of(archive, archive.address(iri), facet.name(), PAGE_SIZE, matches.total());
    String explore = Link.with(archive.here("/"), facet.name(), value);
    return new RecordList(
        archive.say(facet.label()),
        StringUtils.capitalize(archive.say(archive.profile().recordsNoun())),
        explore,
        paging,
        entries(archive, matches, paging, iri),
        new Figures(
            facet.name(),
            value,
            matches.total() > 1 ? Overview.of(archive, matches, facet, explore) : List.of()));
  }

  private static List<Entry> entries(
      Archive archive, Matches matches, Paging paging, String evident) {
    return matches.hits(RecordIndex.RELEVANCE, paging.offset(), paging.size()).stream()
        .map(record -> Entry.of(archive, record, evident))
        .toList();
  }
}
