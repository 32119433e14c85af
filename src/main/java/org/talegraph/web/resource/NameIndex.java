package org.talegraph.web.resource;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.FacetPage;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Matches;
import org.talegraph.index.Selection;
import org.talegraph.profile.Field;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page;
import org.talegraph.web.page.Section;

/**
 * The people or the places of a release, by name.
 *
 * @param typed what the names were searched for
 * @param explore the Explore page's map, where the index has one
 */
public record NameIndex(
    String heading, String typed, Paging paging, List<Named> names, @Nullable String explore) {
  private static final int PAGE_SIZE = 90;

  /** With the number of its records in each of its roles. */
  record Named(Link link, @Nullable Link otherName, List<Link> roles) {}

  private record InRole(Field field, FacetPage.Count count) {}

  public static Page ofPeople(Archive archive) {
    return page(archive, Section.PEOPLE, Field.Use.PERSON, null);
  }

  public static Page ofPlaces(Archive archive) {
    return page(
        archive,
        Section.PLACES,
        Field.Use.PLACE,
        archive.index().atlas().isPresent() ? Link.with(archive.here("/"), "view", "map") : null);
  }

  private static Page page(Archive archive, Section section, Field.Use use, @Nullable String map) {
    String typed = archive.exchange().param("q").orElse("").strip();
    Collator order = Collator.getInstance(archive.messages().locale());
    List<List<InRole>> all =
        found(archive, use, typed).stream()
            .map(
                roles ->
                    Map.entry(
                        order.getCollationKey(
                            roles.getFirst().count.value().labelIn(archive.messages().script())),
                        roles))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
    String address = archive.here(section.path());
    Paging paging =
        Paging.of(
            archive,
            typed.isEmpty() ? address : Link.with(address, "q", typed),
            "names",
            PAGE_SIZE,
            all.size());
    List<Named> names = paging.cut(all).stream().map(roles -> named(archive, roles)).toList();
    return Page.of(
        section, "names", new NameIndex(archive.say(section.label()), typed, paging, names, map));
  }

  /** Each word may begin any word of a name, so a surname may be typed first. */
  private static Collection<List<InRole>> found(Archive archive, Field.Use use, String typed) {
    Matches all = archive.index().select(Selection.of(Map.of()));
    List<String> words = Stream.of(typed.split("\\s+", 6)).toList();
    Map<String, List<InRole>> byValue = new LinkedHashMap<>();
    for (Field field : archive.index().facets().stream().filter(facet -> facet.is(use)).toList()) {
      Set<FacetPage.Count> counts = new LinkedHashSet<>(matching(all, field, words.getFirst()));
      words.stream()
          .skip(1)
          .forEach(word -> counts.retainAll(new HashSet<>(matching(all, field, word))));
      for (FacetPage.Count count : counts) {
        String key = Objects.requireNonNullElse(count.value().iri(), count.value().value());
        byValue.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(new InRole(field, count));
      }
    }
    byValue.remove(Selection.NONE);
    return byValue.values();
  }

  private static List<FacetPage.Count> matching(Matches all, Field field, String word) {
    return all.facet(field.name(), word, 0, Integer.MAX_VALUE).counts();
  }

  private static Named named(Archive archive, List<InRole> roles) {
    FieldValue value = roles.getFirst().count.value();
    List<Link> counts =
        roles.stream()
            .map(
                role ->
                    new Link(
                        archive.say(role.field.label())
                            + " "
                            + archive.messages().number(role.count.count()),
                        Link.with(
                            archive.here("/"), role.field.name(), role.count.value().value())))
            .toList();
    Link link = archive.link(value);
    Link other =
        value.otherScript() == null
            ? null
            : new Link(
                link.label().equals(value.label()) ? value.otherScript() : value.label(), null, "");
    return new Named(
        link.href() == null ? new Link(link.label(), counts.getFirst().href(), "") : link,
        other,
        counts);
  }
}
