package org.talegraph.web.resource;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.FacetPage;
import org.talegraph.index.Matches;
import org.talegraph.index.Selection;
import org.talegraph.profile.Field;
import org.talegraph.profile.Field.Use;
import org.talegraph.web.page.Link;

/** The commonest types, people, places and the like among some records. */
record Overview(String heading, List<Counted> values, @Nullable Link more) {
  private static final int LISTED = 6;

  /** The count leads to those records. */
  record Counted(Link link, Link count) {}

  /**
   * One for each facet that the profile draws, or that holds people or places. {@code explore}
   * selects the records.
   */
  static List<Overview> of(Archive archive, Matches matches, Field own, String explore) {
    return archive.index().facets().stream()
        .filter(facet -> Stream.of(Use.CHART, Use.PERSON, Use.PLACE).anyMatch(facet::is))
        .filter(facet -> !facet.is(Use.ORDERED) && !facet.is(Use.DERIVED) && !facet.equals(own))
        .map(facet -> of(archive, facet, matches.facet(facet.name(), "", 0, LISTED), explore))
        .filter(overview -> !overview.values.isEmpty())
        .toList();
  }

  private static Overview of(Archive archive, Field facet, FacetPage page, String explore) {
    List<Counted> values =
        page.counts().stream()
            .filter(count -> !count.value().value().equals(Selection.NONE))
            .map(
                count ->
                    new Counted(
                        archive.link(count.value()),
                        new Link(
                            archive.messages().number(count.count()),
                            Link.with(explore, facet.name(), count.value().value()))))
            .toList();
    int rest = page.total() - values.size();
    return new Overview(
        archive.say(facet.label()),
        values,
        rest > 0
            ? new Link(archive.say("and {0} more", archive.messages().number(rest)), explore)
            : null);
  }
}
