package org.talegraph.folktale;

import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.talegraph.vocabulary.Rft;

/** An index of tale types. The same number can mean different tales in different indexes. */
public enum TypeScheme {
  ATU("ATU", Rft.ATU_SCHEME, "Aarne–Thompson–Uther index of international folktale types"),
  SUS("SUS", Rft.SUS_SCHEME, "Comparative index of East Slavic folktale types"),
  EE("Ee", Rft.EE_SCHEME, "Estonian folktale types"),
  AT("AT", Rft.AT_SCHEME, "Aarne–Thompson index of folktale types");

  private final String prefix;
  private final Node node;
  private final String title;

  TypeScheme(String prefix, Node node, String title) {
    this.prefix = prefix;
    this.node = node;
    this.title = title;
  }

  /** The scheme that cataloguers abbreviate so, in either script. */
  static Optional<TypeScheme> named(String abbreviation) {
    return switch (abbreviation.toUpperCase(Locale.ROOT)) {
      case "ATU", "АТУ", "АТU" -> Optional.of(ATU);
      case "SUS", "СУС" -> Optional.of(SUS);
      case "EE", "ЕЕ" -> Optional.of(EE);
      case "AT", "AATH", "АТ" -> Optional.of(AT);
      default -> Optional.empty();
    };
  }

  /** The {@code skos:ConceptScheme}. */
  public Node node() {
    return node;
  }

  String prefix() {
    return prefix;
  }

  String title() {
    return title;
  }
}
