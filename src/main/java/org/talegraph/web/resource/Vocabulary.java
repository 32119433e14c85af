package org.talegraph.web.resource;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.talegraph.profile.Profile;
import org.talegraph.record.Labels;

/** A profile's ontology and prefixes, which give classes and properties readable names. */
public final class Vocabulary {
  private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[_-]+");

  /** CIDOC CRM and its kin number their terms, as in {@code P89_falls_within}. */
  private static final Pattern NUMBER = Pattern.compile("^[A-Z]\\d+i?_");

  private final Graph ontology;
  private final Labels labels;
  private final PrefixMap prefixes;

  public Vocabulary(Profile profile, Graph ontology) {
    this.ontology = ontology;
    this.labels = new Labels(ontology, profile.language());
    this.prefixes = PrefixMapFactory.create(ontology.getPrefixMapping());
    prefixes.putAll(profile.prefixes());
  }

  public Graph ontology() {
    return ontology;
  }

  public boolean defines(Node term) {
    return ontology.contains(term, Node.ANY, Node.ANY);
  }

  Optional<String> label(Node term) {
    return labels.best(term);
  }

  /** A heading for a class or property: its label, or else the words of its name. */
  String heading(Node term) {
    return StringUtils.capitalize(label(term).orElseGet(() -> words(term)));
  }

  /** The prefixed name, or else the whole IRI. */
  String shorten(String iri) {
    return Optional.ofNullable(prefixes.abbreviate(iri)).orElse(iri);
  }

  /** A term's own fragment where it has one, so that its IRI leads to its definition. */
  String anchor(Node term) {
    String iri = term.getURI();
    String namespace = iri.substring(0, iri.lastIndexOf('#') + 1);
    return namespace.endsWith("/ontology#") ? iri.substring(namespace.length()) : shorten(iri);
  }

  private static String words(Node term) {
    String name = term.isURI() ? Labels.localName(term.getURI()) : "unnamed";
    String unnumbered = NUMBER.matcher(name).replaceFirst("");
    return WORD_BREAK.matcher(unnumbered).replaceAll(" ").toLowerCase(Locale.ROOT);
  }
}
