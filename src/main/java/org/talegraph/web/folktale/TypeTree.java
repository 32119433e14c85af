package org.talegraph.web.folktale;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.system.G;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Selection;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.Page;
import org.talegraph.web.page.Section;
import org.talegraph.web.resource.Archive;

/** The ATU index as a tree of chapters, divisions, types and subtypes, with counts. */
public final class TypeTree {
  static final String FACET = "type";

  /**
   * A concept and all below it.
   *
   * @param recordings counts a recording once, however many of the types below it has
   */
  record Branch(
      String notation,
      Link link,
      boolean isType,
      int recordings,
      List<Branch> branches,
      String count) {

    boolean hasBranches() {
      return !branches.isEmpty();
    }
  }

  /** {@code loose} holds the types that the release places in no chapter. */
  record Model(
      List<Branch> chapters,
      List<Branch> loose,
      String attested,
      int most,
      int untyped,
      String untypedAddress,
      boolean showsAll,
      boolean hasUnattested,
      String otherView,
      String typed) {
    boolean isBare() {
      return chapters.isEmpty() && loose.isEmpty();
    }
  }

  private final Archive archive;
  private final boolean showsAll;
  private final String typed;
  private final Map<Node, Integer> counts;
  private final Set<Node> attested = new HashSet<>();
  private final Map<Node, Node> broader = new HashMap<>();
  private final Map<Node, List<Node>> narrower = new HashMap<>();
  private final List<Node> tops = new ArrayList<>();
  private final Set<Node> concepts;

  private TypeTree(Archive archive) {
    this.archive = archive;
    this.showsAll = archive.exchange().flag("all", false);
    this.typed = archive.exchange().param("q").orElse("").strip();
    this.concepts = G.allPO(archive.graph(), Skos.IN_SCHEME, Rft.ATU_SCHEME);
    for (Node concept : concepts) {
      // One parent each, and only what descends from a top is shown, so a cycle cannot trap us.
      archive.objects(concept, Skos.BROADER).stream()
          .filter(concepts::contains)
          .findFirst()
          .ifPresentOrElse(parent -> broader.put(concept, parent), () -> tops.add(concept));
    }
    broader.forEach(
        (concept, parent) ->
            narrower.computeIfAbsent(parent, absent -> new ArrayList<>()).add(concept));
    this.counts = archive.index().countGroups(FACET, this::withAllAbove);
  }

  private Collection<Node> withAllAbove(FieldValue type) {
    Set<Node> line = new HashSet<>();
    if (type.iri() != null) {
      Node concept = NodeFactory.createURI(type.iri());
      attested.add(concept);
      while (concept != null && line.add(concept)) {
        concept = broader.get(concept);
      }
    }
    return line;
  }

  public static Page of(Archive archive) {
    return Page.of(Section.TYPES, "types", new TypeTree(archive).model());
  }

  private Model model() {
    List<Branch> branches =
        typed.isEmpty()
            ? branches(tops)
            : found(branches(tops), Stream.of(StringUtils.split(fold(typed))).toList());
    String self = archive.here(Section.TYPES.path());
    return new Model(
        branches.stream().filter(branch -> !branch.isType).toList(),
        branches.stream().filter(Branch::isType).toList(),
        archive.messages().number(attested.size()),
        mostOfOneType(branches),
        archive.index().select(Selection.of(Map.of(FACET, List.of(Selection.NONE)))).total(),
        Link.with(archive.here("/"), FACET, Selection.NONE),
        showsAll,
        concepts.stream().filter(this::isType).count() > attested.size(),
        showsAll ? self : Link.with(self, "all", true),
        typed);
  }

  private List<Branch> branches(List<Node> level) {
    return level.stream()
        .map(this::branch)
        .filter(branch -> showsAll || !typed.isEmpty() || branch.recordings > 0)
        .sorted(Comparator.comparing(TypeTree::sortKey))
        .toList();
  }

  /** The branches that have all the words, and those that lead to them. */
  private static List<Branch> found(List<Branch> branches, List<String> words) {
    List<Branch> found = new ArrayList<>();
    for (Branch branch : branches) {
      String text =
          " " + fold((branch.isType ? "atu " + branch.notation + " " : "") + branch.link.label());
      boolean matches = words.stream().allMatch(word -> text.contains(" " + word));
      List<Branch> below = matches ? branch.branches : found(branch.branches, words);
      if (matches || !below.isEmpty()) {
        found.add(
            new Branch(
                branch.notation,
                branch.link,
                branch.isType,
                branch.recordings,
                below,
                branch.count));
      }
    }
    return found;
  }

  private static String fold(String text) {
    return StringUtils.stripAccents(text)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}*]+", " ");
  }

  private Branch branch(Node concept) {
    List<Branch> below = branches(narrower.getOrDefault(concept, List.of()));
    int recordings = counts.getOrDefault(concept, 0);
    String notation = archive.texts(concept, Skos.NOTATION).stream().findFirst().orElse("");
    // One look-up, as there are thousands of types.
    Link link =
        archive
            .text(concept, Skos.PREF_LABEL)
            .filter(label -> concept.isURI())
            .map(
                label ->
                    new Link(label.label(), archive.address(concept.getURI()), label.language()))
            .orElseGet(() -> archive.link(concept));
    String title = link.label().replace("ATU " + notation, "").strip();
    return new Branch(
        notation.replace('-', '–'),
        title.isEmpty()
            ? new Link(archive.say("Untitled"), link.href())
            : new Link(title, link.href(), link.language()),
        isType(concept),
        recordings,
        below,
        archive.messages().number(recordings));
  }

  private boolean isType(Node concept) {
    List<Node> classes = archive.objects(concept, Rdf.TYPE);
    return !classes.contains(Rft.TYPE_CHAPTER) && !classes.contains(Rft.TYPE_DIVISION);
  }

  private static int mostOfOneType(List<Branch> branches) {
    return branches.stream()
        .mapToInt(branch -> branch.isType ? branch.recordings : mostOfOneType(branch.branches))
        .max()
        .orElse(1);
  }

  /** A range of numbers sorts where its first one does. */
  private static String sortKey(Branch branch) {
    String first = StringUtils.substringBefore(branch.notation, '–');
    return TypeCode.parse(first).map(TypeCode::sortKey).orElse(branch.notation);
  }
}
