package org.talegraph.folktale.types;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.talegraph.finding.Finding;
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

  private static final List<Section> CHAPTERS =
      List.of(
          new Section(1, 299, "Animal Tales"),
          new Section(300, 749, "Tales of Magic"),
          new Section(750, 849, "Religious Tales"),
          new Section(850, 999, "Realistic Tales"),
          new Section(1000, 1199, "Tales of the Stupid Ogre (Giant, Devil)"),
          new Section(1200, 1999, "Anecdotes and Jokes"),
          new Section(2000, 2399, "Formula Tales"));

  private static final List<Section> DIVISIONS =
      List.of(
          new Section(1, 99, "Wild Animals"),
          new Section(100, 149, "Wild Animals and Domestic Animals"),
          new Section(150, 199, "Wild Animals and Humans"),
          new Section(200, 219, "Domestic Animals"),
          new Section(220, 299, "Other Animals and Objects"),
          new Section(300, 399, "Supernatural Adversaries"),
          new Section(400, 459, "Supernatural or Enchanted Wife (Husband) or Other Relative"),
          new Section(460, 499, "Supernatural Tasks"),
          new Section(500, 559, "Supernatural Helpers"),
          new Section(560, 649, "Magic Objects"),
          new Section(650, 699, "Supernatural Power or Knowledge"),
          new Section(700, 749, "Other Tales of the Supernatural"),
          new Section(750, 779, "God Rewards and Punishes"),
          new Section(780, 799, "The Truth Comes to Light"),
          new Section(800, 809, "Heaven"),
          new Section(810, 826, "The Devil"),
          new Section(827, 849, "Other Religious Tales"),
          new Section(850, 869, "The Man Marries the Princess"),
          new Section(870, 879, "The Woman Marries the Prince"),
          new Section(880, 899, "Proofs of Fidelity and Innocence"),
          new Section(900, 909, "The Obstinate Wife Learns to Obey"),
          new Section(910, 919, "Good Precepts"),
          new Section(920, 929, "Clever Acts and Words"),
          new Section(930, 949, "Tales of Fate"),
          new Section(950, 969, "Robbers and Murderers"),
          new Section(970, 999, "Other Realistic Tales"),
          new Section(1000, 1029, "Labor Contract"),
          new Section(1030, 1059, "Partnership between Man and Ogre"),
          new Section(1060, 1114, "Contest between Man and Ogre"),
          new Section(1115, 1144, "Man Kills (Injures) Ogre"),
          new Section(1145, 1154, "Ogre Frightened by Man"),
          new Section(1155, 1169, "Man Outwits the Devil"),
          new Section(1170, 1199, "Souls Saved from the Devil"),
          new Section(1200, 1349, "Stories about a Fool"),
          new Section(1350, 1439, "Stories about Married Couples"),
          new Section(1440, 1524, "Stories about a Woman"),
          new Section(1525, 1724, "Stories about a Man"),
          new Section(1725, 1849, "Jokes about Clergymen and Religious Figures"),
          new Section(1850, 1874, "Anecdotes about Other Groups of People"),
          new Section(1875, 1999, "Tall Tales"),
          new Section(2000, 2100, "Cumulative Tales"),
          new Section(2200, 2299, "Catch Tales"),
          new Section(2300, 2399, "Other Formula Tales"));

  private static final int FIRST_OF_SECOND_PART = 1000;
  private static final String SHOP = "https://edition.fi/kalevalaseura/catalog/";

  private final Corpus corpus;

  AtuIndex(Corpus corpus) {
    this.corpus = corpus;
  }

  /** Adds every chapter and division, used or not, and the edition. */
  void describe() {
    for (Section chapter : CHAPTERS) {
      Node node = describe(chapter, Rft.TYPE_CHAPTER);
      corpus.add(node, Skos.TOP_CONCEPT_OF, Rft.ATU_SCHEME);
      DIVISIONS.stream()
          .filter(division -> chapter.holds(division.first()))
          .forEach(
              division -> corpus.add(describe(division, Rft.TYPE_DIVISION), Skos.BROADER, node));
    }
    describeEdition();
  }

  /** The division of an ATU type, or its chapter where the divisions leave a gap. */
  Optional<Node> sectionOf(TypeCode code) {
    return Stream.concat(DIVISIONS.stream(), CHAPTERS.stream())
        .filter(section -> code.scheme() == TypeScheme.ATU && section.holds(code.number()))
        .findFirst()
        .map(this::node);
  }

  /** Links an ATU type to the part of the edition that has its number. */
  void cite(TypeCode code, Node concept) {
    if (sectionOf(code).isPresent()) {
      corpus.add(concept, Dcterms.SOURCE, part(code.number() < FIRST_OF_SECOND_PART ? 284 : 285));
    } else if (code.scheme() == TypeScheme.ATU) {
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
    String folder = CHAPTERS.contains(section) ? "taleType/atu/chapter" : "taleType/atu/division";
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
