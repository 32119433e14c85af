package org.talegraph.folktale.types;

import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.talegraph.vocabulary.Rft;

/** An index of tale types. The same number can mean different tales in different indexes. */
public enum TypeScheme {
  ATU("ATU", "Aarne–Thompson–Uther index of international folktale types"),
  SUS("SUS", "Comparative index of East Slavic folktale types"),
  EE("Ee", "Estonian folktale types"),
  AT("AT", "Aarne–Thompson index of folktale types");

  private final String prefix;
  private final String title;

  TypeScheme(String prefix, String title) {
    this.prefix = prefix;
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
    return switch (this) {
      case ATU -> Rft.ATU_SCHEME;
      case SUS -> Rft.SUS_SCHEME;
      case EE -> Rft.EE_SCHEME;
      case AT -> Rft.AT_SCHEME;
    };
  }

  String prefix() {
    return prefix;
  }

  String title() {
    return title;
  }
}
