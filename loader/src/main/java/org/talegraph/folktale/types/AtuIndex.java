package org.talegraph.folktale.types;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.config.Configuration;
import org.talegraph.config.Knowledge;
import org.talegraph.finding.Finding;
import org.talegraph.finding.TalegraphException;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** The chapters and divisions of H.-J. Uther's index, and the edition that they are cited from. */
final class AtuIndex {
  private record Section(int first, int last, String title) {
    boolean holds(int number) {
      return number >= first && number <= last;
    }
  }

  private static final int FIRST_OF_SECOND_PART = 1000;
  private static final String SHOP = "https://edition.fi/kalevalaseura/catalog/";

  private final Corpus corpus;

  private final List<Section> chapters;
  private final List<Section> divisions;

  AtuIndex(Corpus corpus, Configuration configuration) {
    this.corpus = corpus;
    this.chapters = sections(configuration, "chapters");
    this.divisions = sections(configuration, "divisions");
  }

  private static List<Section> sections(Configuration configuration, String level) {
    String path = "knowledge/type-indexes/atu-" + level + ".csv";
    try {
      return Knowledge.table(configuration, path).stream()
          .map(
              row ->
                  new Section(
                      Integer.parseInt(row.get("first")),
                      Integer.parseInt(row.get("last")),
                      row.getOrDefault("label", "")))
          .toList();
    } catch (NumberFormatException e) {
      throw TalegraphException.invalid(
          path + ": Each row needs a number under first and under last.");
    }
  }

  /** Adds every chapter and division, used or not, and the edition. */
  void describe() {
    for (Section chapter : chapters) {
      Node node = describe(chapter, Rft.TYPE_CHAPTER);
      corpus.add(node, Skos.TOP_CONCEPT_OF, Rft.ATU_SCHEME);
      divisions.stream()
          .filter(division -> chapter.holds(division.first()))
          .forEach(
              division -> corpus.add(describe(division, Rft.TYPE_DIVISION), Skos.BROADER, node));
    }
    describeEdition();
  }

  /** The division of an ATU type, or its chapter where the divisions leave a gap. */
  Optional<Node> sectionOf(TypeCode code) {
    return Stream.concat(divisions.stream(), chapters.stream())
        .filter(section -> code.isAtu() && section.holds(code.number()))
        .findFirst()
        .map(this::node);
  }

  /** Links an ATU type to the part of the edition that has its number. */
  void cite(TypeCode code, Node concept) {
    if (sectionOf(code).isPresent()) {
      corpus.add(concept, Dcterms.SOURCE, part(code.number() < FIRST_OF_SECOND_PART ? 284 : 285));
    } else if (code.isAtu()) {
      String message = code + " lies beyond the index, which ends at 2399. Check the number.";
      Finding finding = Finding.warning("type-beyond-index", message).withValue(code.notation());
      corpus.report(corpus.origins().locate(finding, concept));
    }
  }

  private Node describe(Section section, Node type) {
    Node node = node(section);
    corpus.addTypes(node, type, Skos.CONCEPT);
    corpus.add(node, Skos.IN_SCHEME, Rft.ATU_SCHEME);
    corpus.addText(node, Skos.NOTATION, section.first() + "-" + section.last());
    corpus.addText(node, Rft.SORT_KEY, String.format(Locale.ROOT, "%04d", section.first()));
    corpus.addEnglish(node, Skos.PREF_LABEL, section.title());
    return node;
  }

  private Node node(Section section) {
    String folder = chapters.contains(section) ? "taleType/atu/chapter" : "taleType/atu/division";
    return corpus.resource(folder, section.first() + "-" + section.last());
  }

  private void describeEdition() {
    Node edition = corpus.resource("biblio", "ffc_284-286_2011_uther");
    corpus.add(Rft.ATU_SCHEME, Dcterms.SOURCE, edition);
    corpus.addTypes(edition, Dcterms.BIBLIOGRAPHIC_RESOURCE);
    corpus.addEnglish(
        edition,
        Rdfs.LABEL,
        "FFC 284–286 (2011): The Types of International Folktales – A Classification and"
            + " Bibliography");
    corpus.addEnglish(
        edition,
        Dcterms.BIBLIOGRAPHIC_CITATION,
        "Folklore Fellows’ Communications (FFC) 284–286. Sastamala: Vammalan Kirjapaino Oy, 2011."
            + " First published in 2004.");
    corpus.add(edition, Rdfs.SEE_ALSO, NodeFactory.createURI(SHOP + "view/763/715/2750-1"));
    describePart(
        edition,
        284,
        "Animal Tales, Tales of Magic, Religious Tales, and Realistic Tales",
        "974404961",
        763);
    describePart(
        edition,
        285,
        "Tales of the Stupid Ogre, Anecdotes and Jokes, and Formula Tales",
        "974406311",
        765);
    describePart(edition, 286, "Appendices", "974415887", 769);
  }

  private void describePart(Node edition, int number, String title, String oclc, int book) {
    Node part = part(number);
    corpus.addTypes(part, Dcterms.BIBLIOGRAPHIC_RESOURCE);
    corpus.addEnglish(part, Rdfs.LABEL, "FFC " + number + " (2011): " + title);
    corpus.addText(part, Dcterms.IDENTIFIER, "OCLC:" + oclc);
    corpus.add(part, Dcterms.IS_PART_OF, edition);
    corpus.add(edition, Dcterms.HAS_PART, part);
    corpus.add(part, Rdfs.SEE_ALSO, NodeFactory.createURI(SHOP + "book/" + book));
    corpus.add(
        part, Rdfs.SEE_ALSO, NodeFactory.createURI("https://search.worldcat.org/it/title/" + oclc));
  }

  private Node part(int number) {
    return corpus.resource("biblio", "ffc_" + number + "_2011");
  }
}
